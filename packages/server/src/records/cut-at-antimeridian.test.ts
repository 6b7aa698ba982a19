import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onBothEngines, serverFor } from '../testing/harness.ts';
import { cutAtAntimeridian } from './cut-at-antimeridian.ts';

const path = (text) => text.split(',').map((position) => position.trim().split(' ').map(Number));
const ring = (text) => [...path(text), path(text)[0]];
const box = (west, south, east, north) => ring(`${west} ${south},${east} ${south},${east} ${north},${west} ${north}`);
const cut = (type, coordinates) => cutAtAntimeridian({ type, coordinates });
const areaOf = (corners) =>
  corners.slice(1).reduce((sum, [x, y], index) => sum + (corners[index][0] * y - x * corners[index][1]) / 2, 0);

test('a line is cut each time it crosses, keeping its digits and its altitude', () => {
  expect(cut('LineString', path('179 0 10, -179 2 30, -179.123456 3 0, 180 4 0, 178 4 0'))).toEqual({
    type: 'MultiLineString',
    coordinates: [
      path('179 0 10, 180 1 20'),
      path('-180 1 20, -179 2 30, -179.123456 3 0, -180 4 0'),
      path('180 4 0, 178 4 0'),
    ],
  });
});

test('an area falls into as many pieces as it has, and each hole stays in its own', () => {
  const fork = ring('170 0, -170 0, -170 4, 175 4, 175 6, -170 6, -170 10, 170 10');
  const { coordinates } = cut('Polygon', [fork, box(-175, 7, -174, 8), box(179, 1, -179, 2)]);
  expect(coordinates.map((rings) => rings.map(areaOf))).toEqual([[89], [39], [40, -1]]);
});

test('the pieces of any area add up to it, within range', () => {
  const radii = fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 4, maxLength: 16 });
  const property = fc.property(
    radii,
    fc.integer({ min: 170, max: 190 }),
    fc.boolean(),
    (lengths, centre, isReversed) => {
      const star = [...lengths, lengths[0]].map((length, index) => {
        const angle = (2 * Math.PI * (index % lengths.length)) / lengths.length;
        return [centre + length * Math.cos(angle), length * Math.sin(angle)];
      });
      fc.pre(star.some(([x]) => x < 180) && star.some(([x]) => x > 180));
      const stored = star.map(([x, y]) => [x > 180 ? x - 360 : x, y]);
      const rings = cut('Polygon', [isReversed ? stored.toReversed() : stored]).coordinates.flat();
      expect(rings.reduce((sum, piece) => sum + areaOf(piece), 0)).toBeCloseTo(areaOf(star), 6);
      expect(rings.flat().filter(([x]) => Math.abs(x) > 180 || Math.abs(x) < 140)).toEqual([]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  ['the world', box(-180, -90, 180, 90)],
  ['nearly the world', box(-179, -85, 179, 85)],
  ['the tropics', box(-180, -23, 180, 23)],
  ['more than half the world', box(-100, 0, 100, 10)],
  ['a band with vertices along it', ring('-170 0, 0 0, 170 0, 170 10, -170 10')],
  ['a ring round a pole', ring('-135 80, -45 80, 45 80, 135 80')],
  ['Antarctica', ring('-180 -90, 180 -90, 180 -70, 60 -68, -60 -72, -180 -70')],
])('%s is left as it is', (_name, outline) => {
  expect(cut('Polygon', [outline])).toEqual({ type: 'Polygon', coordinates: [outline] });
});

onBothEngines((engine) => {
  const { call, model } = serverFor(engine);
  const area = [box(179, -1, -179, 1)];
  const found = async (at, bbox) => (await call('GET', `${at}/records?bbox=${bbox}`)).json.records.length;
  const exported = async (at) =>
    (await call('GET', `${at}/records`, { headers: { accept: 'application/geo+json' } })).json.features[0].geometry;

  test('an area across 180° is found from either side and nowhere else, and is exported in two', async () => {
    const at = await model([{ name: 'area', type: 'polygon' }], { records: [{ id: 'r', area }] });
    const boxes = ['179.5,0,179.6,0.1', '-179.6,0,-179.5,0.1', '170,-5,-170,5', '-180,-90,180,90', '-170,-5,170,5'];
    expect(await Promise.all(boxes.map((bbox) => found(at, bbox)))).toEqual([1, 1, 1, 1, 0]);
    expect((await exported(at)).coordinates.flat().map(areaOf)).toEqual([2, 2]);
    expect((await call('GET', `${at}/records/r`)).json.area).toEqual(area);
  });

  test('a flat plane has no meridian', async () => {
    const at = await model([{ name: 'area', type: 'polygon', gps: false }], { records: [{ area }] });
    expect([await found(at, '0,0,1,1'), (await exported(at)).type]).toEqual([1, 'Polygon']);
  });

  test('a list of areas stays one MultiPolygon', async () => {
    const fields = [{ name: 'areas', type: 'list', item: { type: 'polygon' } }];
    const at = await model(fields, { records: [{ areas: [area, [box(0, 0, 1, 1)]] }] });
    expect((await exported(at)).coordinates.flat().map(areaOf)).toEqual([2, 2, 1]);
  });
});
