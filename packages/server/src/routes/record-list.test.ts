import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onBothEngines, serverFor } from '../testing/harness.ts';

onBothEngines((engine) => {
  const { call, model } = serverFor(engine);

  async function everyPage(path, query) {
    const found = [];
    for (let cursor = ''; cursor !== undefined;) {
      const { records, next } = (await call('GET', `${path}/records?${query}${cursor && `&cursor=${cursor}`}`)).json;
      found.push(...records.map(({ n }) => n));
      cursor = next;
    }
    return found;
  }

  test('pages, in either order and with a search, add up to the whole', async () => {
    const records = Array.from({ length: 7000 }, (_, n) => ({ n, word: n % 9 === 0 ? 'Crème brûlée' : 'flan' }));
    const path = await model(
      [
        { name: 'n', type: 'int' },
        { name: 'word', type: 'string' },
      ],
      { records },
    );
    const all = records.map(({ n }) => n);
    expect(await everyPage(path, '')).toEqual(all);
    expect(await everyPage(path, 'limit=1000&order=desc')).toEqual(all.toReversed());
    expect(await everyPage(path, 'limit=300&q=BRULEE+creme')).toEqual(all.filter((n) => n % 9 === 0));
    expect((await call('GET', `${path}/records?limit=7000`)).json.next).toBeUndefined();
  });

  test('bbox finds exactly the shapes whose bounds touch it, at every scale', async () => {
    const span = fc.constantFrom(0, 0.001, 0.05, 2, 40, 400);
    const corner = fc
      .constantFrom(0.01, 1, 250)
      .chain((reach) =>
        fc.tuple(...[0, 0].map(() => fc.integer({ min: -100, max: 100 }).map((step) => (step * reach) / 100))),
      );
    const box = fc.tuple(corner, span, span).map(([[x, y], width, height]) => [x, y, x + width, y + height]);
    const shapes = fc.sample(box, { seed: 1, numRuns: 3000 });
    const records = shapes.map(([west, south, east, north], n) => ({
      n,
      at: [
        [west, south],
        [east, north],
      ],
    }));
    const path = await model(
      [
        { name: 'n', type: 'int' },
        { name: 'at', type: 'line', gps: false },
      ],
      { records },
    );
    const property = fc.asyncProperty(box, fc.boolean(), async (query, isDescending) => {
      const touching = shapes.flatMap((shape, n) =>
        shape[0] <= query[2] && shape[2] >= query[0] && shape[1] <= query[3] && shape[3] >= query[1] ? [n] : [],
      );
      const found = await everyPage(path, `limit=400&order=${isDescending ? 'desc' : 'asc'}&bbox=${query.join()}`);
      expect(found).toEqual(isDescending ? touching.toReversed() : touching);
    });
    await fc.assert(property, { seed: 2, numRuns: 60 });
  });

  test('bbox may cross the date line, and follows edits', async () => {
    const records = [179, -179, 0].map((x, n) => ({ id: `r${n}`, n, at: [x, 0] }));
    const path = await model(
      [
        { name: 'n', type: 'int' },
        { name: 'at', type: 'point' },
      ],
      { records },
    );
    expect(await everyPage(path, 'bbox=170,-1,-170,1')).toEqual([0, 1]);
    await call('PATCH', `${path}/records/r0`, { body: { at: [0, 0] } });
    expect(await everyPage(path, 'bbox=-1,-1,1,1')).toEqual([0, 2]);
  });

  test('CSV and GeoJSON hold no password, and a formula stays text', async () => {
    const secret = { name: 'pin', type: 'password' };
    const fields = [
      { name: '=name', type: 'string' },
      secret,
      { name: 'n', type: 'int' },
      { name: 'at', type: 'point' },
      { name: 'inner', type: 'object', fields: [secret] },
    ];
    const path = await model(fields, {
      records: [{ id: 'r', '=name': '=1+"2"', pin: 'hush', n: -1, at: [1, 2], inner: { pin: 'hush' } }],
    });
    const as = (accept) => call('GET', `${path}/records`, { headers: { accept } });
    expect((await as('text/csv')).text).toBe(`\uFEFFid,'=name,n,at,inner\r\nr,"'=1+""2""",-1,"[1,2]",{}\r\n`);
    const feature = {
      type: 'Feature',
      id: 'r',
      geometry: { type: 'Point', coordinates: [1, 2] },
      properties: { '=name': '=1+"2"', n: -1, inner: {} },
    };
    for (const type of ['application/geo+json', 'application/vnd.geo+json'])
      expect((await as(type)).json).toEqual({ type: 'FeatureCollection', features: [feature] });
    expect(await everyPage(path, 'q=hush')).toEqual([]);
  });

  test('q finds a choice by its label, in any language, and follows a label that changes', async () => {
    const fields = (label) => [
      { name: 'n', type: 'int' },
      { name: 'tree', type: 'enum', choices: [{ value: 'q', label }, 'pine'], required: false },
      { name: 'marks', type: 'choices', choices: [{ value: true, label: 'Ringed' }], required: false },
    ];
    const records = [
      { n: 1, tree: 'q' },
      { n: 2, tree: 'pine', marks: [true] },
    ];
    const path = await model(fields({ en: 'Oak', fr: 'Chêne' }), { records });
    expect(await everyPage(path, 'q=oak+chene')).toEqual([1]);
    expect(await everyPage(path, 'q=ringed')).toEqual([2]);
    await call('PUT', `${path}/definition`, { body: { fields: fields('Holm') } });
    expect(await everyPage(path, 'q=oak')).toEqual([]);
    expect(await everyPage(path, 'q=holm')).toEqual([1]);
  });

  test('a field that becomes a password is searched no more', async () => {
    const fields = (type) => [
      { name: 'n', type: 'int' },
      { name: 'pin', type },
    ];
    const path = await model(fields('string'), { records: [{ n: 1, pin: 'hush' }] });
    expect(await everyPage(path, 'q=hush')).toEqual([1]);
    await call('PUT', `${path}/definition`, { body: { fields: fields('password') } });
    expect(await everyPage(path, 'q=hush')).toEqual([]);
  });
});
