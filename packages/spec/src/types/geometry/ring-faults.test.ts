import { expect, test } from 'vitest';
import { parseDefinition, validate } from '../../index.ts';

const path = (text) => text.split(',').map((position) => position.trim().split(' ').map(Number));
const warningsOf = (field, v) =>
  validate(parseDefinition([{ name: 'v', ...field }]), { v }).warnings.map(({ code }) => code);

test.each([
  ['0 0, 1 1, 1 1, 0 0', ['no_area']],
  ['5 5, 5 5, 5 5, 5 5', ['no_area']],
  ['10.1 50.1, 10.2 50.2, 10.7 50.7, 10.3 50.3', ['no_area']],
  ['0 0, 1 0, 1 1, 1 0, 0 0', ['no_area']],
  ['0 0, 1 0, 1 0, 1 1', ['repeated_point']],
  ['0 0, 1 0, 1 1, 0 0, 0 0', ['repeated_point']],
  ['0 0, 1 1, 1 0, 0 1', ['self_crossing']],
  ['179 0, -179 2, -179 0, 179 2', ['self_crossing']],
  ['179 0, -179 1, -178 3, -179 5, 179 6, 178 3', []],
  ['179.123456 80.654321, 179.123457 80.654321, 179.123456 80.654322', []],
  ['-180 -90, 180 -90, 180 90, -180 90', []],
  ['-135 80, -45 80, 45 80, 135 80', []],
])('the ring %s gets %j', (ring, codes) => {
  expect(warningsOf({ type: 'polygon' }, [path(ring)])).toEqual(codes);
  expect(warningsOf({ type: 'geojson' }, { type: 'MultiPolygon', coordinates: [[path(ring)]] })).toEqual(codes);
});

test('a line gets a warning only if it goes nowhere', () => {
  expect(warningsOf({ type: 'line' }, path('1 2, 1 2, 1 2'))).toEqual(['no_length']);
  expect(warningsOf({ type: 'line' }, path('1 2, 1 2, 1 3'))).toEqual([]);
});
