import { expect, test } from 'vitest';
import { onBothEngines, serverFor } from '../testing/harness.ts';

function fail(): never {
  throw new Error('broken');
}

const check = (input) => input;
const toGeometry = ({ lat, lng }) => ({ type: 'Point', coordinates: [lng, lat] });
const MOODS = [
  { value: 1, label: { en: 'Delighted', fr: 'Ravi' } },
  { value: 2, label: 'Glum' },
];
const types = [
  { name: 'mood', check, choices: () => MOODS },
  { name: 'feeling', check, read: () => ({ choices: MOODS }) },
  { name: 'money', check, toText: (cents) => `€${cents / 100}` },
  { name: 'place', check, geometry: 'Point', toGeometry },
  { name: 'area', check, geometry: 'Polygon' },
  { name: 'point', check },
  { name: 'broken', check, read: () => ({ big: 1n }), toText: fail, choices: fail, relation: fail, toGeometry: fail },
];

onBothEngines((engine) => {
  const { call, model, token } = serverFor(engine, { plugins: [{ types }] });
  const get = async (path) => (await call('GET', path)).json;
  const found = async (path, query) => (await get(`${path}/records?${query}`)).records.length;
  const exported = async (path, accept) => (await call('GET', `${path}/records`, { headers: { accept } })).text;
  const features = async (path) => JSON.parse(await exported(path, 'application/geo+json')).features;

  async function answered(field, ...values) {
    const path = await model([{ name: 'a', ...field }]);
    for (const a of values) expect((await call('POST', `${path}/records`, { body: { a } })).status).toBe(201);
    return path;
  }

  test.each(['mood', 'feeling'])('a %s is counted, and found by its labels', async (type) => {
    const path = await answered({ type }, 1, 1, 2);
    expect((await get(`${path}/counts`)).fields).toEqual({
      a: [
        { value: 1, count: 2 },
        { value: 2, count: 1 },
      ],
    });
    expect([await found(path, 'q=ravi'), await found(path, 'q=glum')]).toEqual([2, 1]);
  });

  test('a matrix is counted by row, found by its labels, and exported whole', async () => {
    const field = { type: 'matrix', rows: ['food', 'room'], choices: MOODS, required: false };
    const path = await answered(field, { food: 1, room: 1 }, { food: 2 });
    const { fields } = await get(`${path}/counts`);
    expect(Object.entries(fields).map(([name, tally]) => [name, ...tally.map(({ count }) => count)])).toEqual([
      ['a.food', 1, 1],
      ['a.room', 1, 0],
    ]);
    expect([await found(path, 'q=ravi'), await found(path, 'q=glum')]).toEqual([1, 1]);
    expect(await exported(path, 'text/csv')).toContain('"{""food"":1,""room"":1}"');
  });

  test.each([
    [{ type: 'ranking', choices: MOODS }, [2, 1], [0, 1]],
    [{ type: 'rating', max: 3 }, 2, [0, 1, 0]],
    [{ type: 'consent' }, true, [1]],
    [{ type: 'choices', choices: MOODS, other: true }, [1, 'Sleepy'], [1, 0]],
  ])('%j answered %j is counted as %j', async (field, value, counts) => {
    const { fields } = await get(`${await answered(field, value)}/counts`);
    expect(fields.a.map(({ count }) => count)).toEqual(counts);
  });

  test('a boolean is not searched', async () => {
    const path = await answered({ type: 'boolean' }, true);
    expect([await found(path, 'q=true'), await found(path, 'q=yes')]).toEqual([0, 0]);
  });

  test('CSV holds the value, not its text', async () => {
    const path = await answered({ type: 'money' }, 150);
    expect(await exported(path, 'text/csv')).toMatch(/,150\r\n$/);
  });

  test.each([
    [{ type: 'place' }, { lat: 48, lng: 2 }, { type: 'Point', coordinates: [2, 48] }, true],
    [{ type: 'place', size: '1+' }, [{ lat: 48, lng: 2 }], { type: 'MultiPoint', coordinates: [[2, 48]] }, true],
    [{ type: 'point' }, [2, 48], { type: 'Point', coordinates: [2, 48] }, false],
  ])('%j is exported as GeoJSON, and found by its box', async (field, a, geometry, isKept) => {
    const path = await answered(field, a);
    const [feature] = await features(path);
    expect([feature.geometry, feature.properties]).toEqual([geometry, isKept ? { a } : {}]);
    expect([await found(path, 'bbox=1,47,3,49'), await found(path, 'bbox=47,1,49,3')]).toEqual([1, 0]);
  });

  test.each([
    [{ type: 'broken' }, 1],
    [{ type: 'place' }, { lat: 'north' }],
    [{ type: 'area' }, [1, 2]],
    [{ type: 'point', widget: 'password' }, [2, 48]],
  ])('%j with %j has no geometry, and fails no request', async (field, value) => {
    const path = await answered(field, value);
    expect(await features(path)).toMatchObject([{ geometry: null }]);
    expect(await get(`${path}/counts`)).toEqual({ total: 1, fields: {} });
  });

  test('a definition can change when a geometry’s options are not JSON', async () => {
    const as = await token();
    const path = await model([{ name: 'a', type: 'broken' }], { as });
    const definition = [{ name: 'a', type: 'broken', label: 'Renamed' }];
    expect((await call('PUT', path, { as, body: { definition } })).status).toBe(200);
  });
});
