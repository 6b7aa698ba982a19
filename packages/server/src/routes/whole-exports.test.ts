import { expect, test } from 'vitest';
import { WORKBOOK_TYPE } from '../formats/workbook/parts.ts';
import { onBothEngines, serverFor } from '../testing/harness.ts';

onBothEngines((engine) => {
  const { call, model } = serverFor(engine);

  test.each(['text/csv', WORKBOOK_TYPE])('%s has the rows of an object that has lost its size', async (accept) => {
    const person = { name: 'people', type: 'object', fields: [{ name: 'name', type: 'string' }] };
    const path = await model([{ ...person, size: '1+' }], { records: [{ people: [{ name: 'Ada' }, { name: 'Bo' }] }] });
    await call('PUT', `${path}/definition`, { body: { fields: [person] } });
    expect((await call('GET', `${path}/records`, { headers: { accept } })).text).toMatch(/Ada.*Bo/s);
  });

  test('a where that runs out of steps on a late record is refused before anything is sent', async () => {
    const fields = [{ name: 'rows', type: 'list', item: { type: 'int' } }];
    const records = [...Array.from({ length: 3000 }, () => ({ rows: [1] })), { rows: Array(900).fill(1) }];
    const path = await model(fields, { records });
    const where = encodeURIComponent(`${Array(200).fill('sum(rows)').join('+')} > 0`);
    for (const accept of ['application/json', 'text/csv', 'application/geo+json', WORKBOOK_TYPE])
      expect((await call('GET', `${path}/records?where=${where}`, { headers: { accept } })).status).toBe(400);
  });

  test('a where takes a date-time by its day, and is refused if it can never be true', async () => {
    const path = await model([{ name: 'at', type: 'datetime' }], { records: [{ at: '2030-01-01T18:30:00' }] });
    const count = async (where) => (await call('GET', `${path}/counts?where=${encodeURIComponent(where)}`)).json;
    expect((await count("at <= '2030-01-01'")).total).toBe(1);
    expect((await count("at <= '2030-02-31' and at != ''")).total).toBe(1);
    expect((await count(`matches(at, '${'.'.repeat(500)}')`)).errors[0].description).toContain('too long');
    expect((await count("at > '31/12/2029'")).errors).toMatchObject([
      { code: 'bad_rule', description: expect.stringContaining("'2029-12-31'") },
    ]);
  });

  test('the longest where is taken in any script, and its pages have short links', async () => {
    const records = ['дуб', 'ель', 'дуб', 'дуб'].map((kind, n) => ({ id: `r${n}`, kind }));
    const path = await model([{ name: 'kind', type: 'string' }], { records });
    const where = ["kind = 'дуб'", ...Array.from({ length: 150 }, (_, n) => `kind = 'лиственница${n}'`)].join(' or ');
    const ids = [];
    for (let next = `${path}/records?limit=1&where=${encodeURIComponent(where)}`; next;) {
      const { json, headers } = await call('GET', next);
      ids.push(...json.records.map(({ id }) => id));
      expect(headers.get('link')?.length ?? 0).toBeLessThan(2000);
      next = /\/v1(.*)>/.exec(headers.get('link') ?? '')?.[1];
    }
    expect(ids).toEqual(['r0', 'r2', 'r3']);
    expect((await call('GET', `${path}/records?limit=1&cursor=1.abc`)).status).toBe(400);
  });
});
