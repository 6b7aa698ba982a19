import { expect, onTestFinished, test, vi } from 'vitest';
import { serverFor } from '../../server/src/testing/harness.ts';
import { createClient } from './index.ts';

const server = serverFor('sqlite');
const fields = [
  { name: 'name', type: 'string' },
  { name: 'the {town}', type: 'string' },
  { name: 'floor', type: 'int' },
  { name: 'sells', type: 'choices', choices: ['tea', 'jam', 'oil'] },
];
const records = [
  { id: 'a', name: 'Ada’s', 'the {town}': "L'Isle", floor: -1, sells: ['tea', 'jam'] },
  { id: 'b', name: 'Bo’s', 'the {town}': 'Ayr', floor: 2, sells: ['oil'] },
  { id: 'c', name: 'Cy’s', 'the {town}': 'Ayr', floor: 3, sells: ['jam'] },
];

async function shops() {
  const client = createClient({ url: server.url() });
  return { client, model: await client.createModel({ definition: { fields }, records }) };
}

test('one filter serves pages, counts and downloads', async () => {
  const since = new Date();
  const { client, model } = await shops();
  const filter = { where: 'floor > 0', since, timeZone: 'UTC' };
  const page = await client.listRecords(model, { ...filter, meta: true, total: true, limit: 1 });
  expect(page).toMatchObject({ total: 2, records: [{ id: 'b', values: { floor: 2 } }] });
  expect((await client.getRecord(model, 'b', { meta: true })).value).toEqual(page.records[0]);
  const all = await Array.fromAsync(client.allRecords(model, { ...filter, meta: true, limit: 1 }));
  expect(all.map(({ values }) => values.floor)).toEqual([2, 3]);

  expect(await client.countRecords(model, { include: [] })).toEqual({ total: 3, fields: {} });
  expect((await client.countRecords(model, { until: since })).total).toBe(0);
  expect(await client.countRecords(model, { ...filter, include: ['histograms', 'days'] })).toMatchObject({
    histograms: { floor: { mean: 2.5 } },
    days: [{ day: page.records[0].created.slice(0, 10), count: 2 }],
  });
  expect(await (await client.exportRecords(model, 'xlsx', filter)).text()).toMatch(/^PK/);
  await expect(client.exportRecords(model, 'xlsx', { where: 'flor' })).rejects.toThrow('Did you mean “floor”?');
});

test('a time zone that the server does not know is dropped, unless it was asked for', async () => {
  const { client, model } = await shops();
  const zone = vi.spyOn(Intl.DateTimeFormat.prototype, 'resolvedOptions').mockReturnValue({ timeZone: 'Mars/Olympus' });
  onTestFinished(() => zone.mockRestore());
  expect((await client.countRecords(model, { where: 'floor > 0' })).total).toBe(2);
  await expect(client.countRecords(model, { timeZone: 'Mars/Olympus' })).rejects.toMatchObject({ status: 400 });
});

test.each([
  [{}, 'abc'],
  [{ 'the {town}': "L'Isle" }, 'a'],
  [{ 'the {town}': "' or true or '" }, ''],
  [{ 'the {town}': 'Ayr', sells: 'jam' }, 'c'],
  [{ floor: [-1, 2] }, 'ab'],
  [{ sells: ['tea', 'oil'], floor: [] }, 'ab'],
])('the source narrows its search by the params %j', async (params, ids) => {
  const { client, model } = await shops();
  const found = await client.source.search(model, '', { params });
  expect(found.map(({ value }) => value).join('')).toBe(ids);
});
