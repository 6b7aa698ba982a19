import { expect, test } from 'vitest';
import { areaOf, lengthOf } from './measure.ts';

const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];

test('measures in plain units', () => {
  expect(areaOf([box(0, 0, 4, 3), box(1, 1, 2, 2)], false)).toBe(11);
  expect(lengthOf(box(0, 0, 4, 3), false)).toBe(11);
  expect([areaOf([], true), areaOf([[]], true), lengthOf([], true)]).toEqual([0, 0, 0]);
});

test('measures on the globe, across the antimeridian too', () => {
  expect(
    lengthOf(
      [
        [179.5, 0],
        [-179.5, 0],
      ],
      true,
    ),
  ).toBeCloseTo(111_195, 0);
  expect(areaOf([box(0, 0, 1, 1)], true) / 1e6).toBeCloseTo(12_364, 0);
  expect(areaOf([box(179.5, 0, -179.5, 1)], true) / 1e6).toBeCloseTo(12_364, 0);
  expect(areaOf([box(-180, -90, 180, 90)], true) / 1e12).toBeCloseTo(510, 0);
});
