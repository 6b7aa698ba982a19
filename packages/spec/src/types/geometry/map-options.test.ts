import { expect, test } from 'vitest';
import { parseDefinition } from '../../index.ts';

function read(field) {
  const { root, warnings } = parseDefinition([{ name: 'at', type: 'point', ...field }]);
  return { ...root.scope.fields[0].options, warned: warnings.map(({ path }) => path.at(-1)) };
}

test('a view and an accuracy are read, from text too', () => {
  expect(read({ view: { center: ['2.5', 48], zoom: '12' }, maxAccuracy: '20' })).toEqual({
    gps: true,
    view: { center: [2.5, 48], zoom: 12 },
    maxAccuracy: 20,
    warned: [],
  });
  const plan = { center: [900, 400], zoom: -2 };
  expect(read({ type: 'polygon', gps: false, view: plan })).toEqual({ gps: false, view: plan, warned: [] });
});

test.each([
  { view: 'satellite' },
  { view: { zoom: 3 } },
  { view: { center: [48] } },
  { view: { center: [48, 120] } },
  { view: { center: [null, 1] } },
  { view: { center: [2, 48], zoom: 'near' } },
  { view: { center: [2, 48], zom: 3 } },
  { maxAccuracy: 0 },
  { maxAccuracy: '20 m' },
  { maxAccuracy: true },
])('%j, which a custom widget may use, gets a warning and no error', (field) => {
  expect(read(field)).toEqual({ gps: true, warned: Object.keys(field) });
});

test('an accuracy on an area, where no fix is stored, gets a warning', () => {
  expect(read({ type: 'polygon', maxAccuracy: 20 })).toEqual({ gps: true, warned: ['maxAccuracy'] });
});
