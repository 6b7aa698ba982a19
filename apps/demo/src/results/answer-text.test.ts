import { parseDefinition } from '@formwork/spec';
import { expect, test } from 'vitest';
import { isNumeric, lineOf, relatedModelOf } from './answer-text.ts';
import { shapeFieldOf } from './map/results-map.tsx';

function fail(): never {
  throw new Error('broken');
}

const types = [
  { name: 'mood', choices: () => [{ value: 1, label: { fr: 'Ravi', en: 'Delighted' } }] },
  { name: 'money', toText: (cents) => `€${(cents / 100).toFixed(2)}`, jsonSchema: () => ({ type: 'integer' }) },
  { name: 'place', toGeometry: ({ lat, lng }) => ({ type: 'Point', coordinates: [lng, lat] }) },
  { name: 'route', geometry: 'LineString' as const },
  { name: 'owner', relation: () => 'people' },
  { name: 'broken', toEntries: fail, choices: fail, relation: fail, jsonSchema: fail },
];
const specOf = (...fields) => parseDefinition(fields, { plugins: [{ types }] });
const fieldOf = (field) => specOf({ name: 'a', ...field }).root.scope.members.get('a');

test.each([
  [{ type: 'mood' }, 1, 'Delighted'],
  [{ type: 'money', size: '2' }, [150, 5], '€1.50, €0.05'],
  [
    { type: 'route' },
    [
      [0, 0],
      [1, 1],
    ],
    'Line of 2 points',
  ],
  [{ type: 'broken' }, { a: 1 }, '{"a":1}'],
  [{ type: 'point' }, [2.345_678, 48.8], '2.3457, 48.8'],
  [{ type: 'boolean' }, false, 'No'],
  [{ type: 'mapping' }, { a: 'b', c: 'd' }, 'a: b, c: d'],
  [{ type: 'json' }, { a: [1] }, '{ "a": [ 1 ] }'],
  [{ type: 'money', widget: 'password' }, 150, '••••••••'],
])('%j shows %j as %s', (field, value, line) => {
  expect(lineOf(fieldOf(field), value)).toBe(line);
});

test('a plugin’s type is looked up, aligned and mapped by its traits', () => {
  const fields = ['owner', 'money', 'broken'].map((type) => fieldOf({ type }));
  expect(fields.map(relatedModelOf)).toEqual(['people', undefined, undefined]);
  expect(fields.map(isNumeric)).toEqual([false, true, false]);
  expect(shapeFieldOf(specOf({ name: 'a', type: 'money' }, { name: 'b', type: 'place' }))?.name).toBe('b');
});
