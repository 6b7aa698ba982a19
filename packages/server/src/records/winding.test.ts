import { expect, test } from 'vitest';
import { serverFor } from '../testing/harness.ts';
import { rewind } from './winding.ts';

const { call, model } = serverFor('sqlite');
const anticlockwise = (x, y, size) => [
  [x, y],
  [x + size, y],
  [x, y + size],
  [x, y],
];
const [outer, hole] = [anticlockwise(0, 0, 9), anticlockwise(1, 1, 1).toReversed()];
const right = [outer, hole];
const wrong = right.map((ring) => ring.toReversed());
const collection = (...polygons) => ({
  type: 'GeometryCollection',
  geometries: [
    { type: 'MultiLineString', coordinates: wrong },
    { type: 'GeometryCollection', geometries: [{ type: 'MultiPolygon', coordinates: polygons }] },
  ],
});

test('rings are wound at any depth, and lines are left alone', () => {
  expect(rewind(collection(wrong, right, [outer, wrong[1]]))).toEqual(collection(right, right, right));
  expect(rewind(null)).toBeNull();
});

test('a tiny ring far from the origin is wound too', () => {
  const tiny = anticlockwise(179.123456, 80.654321, 1e-8);
  for (const ring of [tiny, tiny.toReversed()])
    expect(rewind({ type: 'Polygon', coordinates: [ring] }).coordinates).toEqual([tiny]);
});

test('an export is wound, and the record stays as it was sent', async () => {
  const path = await model([{ name: 'area', type: 'polygon' }], { records: [{ id: 'r', area: wrong }] });
  const { json } = await call('GET', `${path}/records`, { headers: { accept: 'application/geo+json' } });
  expect(json.features[0].geometry).toEqual({ type: 'Polygon', coordinates: right });
  expect((await call('GET', `${path}/records/r`)).json.area).toEqual(wrong);
});
