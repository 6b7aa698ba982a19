import { expect, test } from 'vitest';
import { changeChoiceValue } from './choices.ts';

const choices = [
  { value: 1, points: 1 },
  { value: 2, points: 5 },
];
const definition = [
  { name: 'one', type: 'enum', choices },
  { name: 'grid', type: 'matrix', rows: ['a', 'b'], choices },
  { name: 'r', type: 'boolean', compute: 'one = 1 and one.points = 1 and grid.a = 1 and grid.a.points = 1' },
];

test.each([
  [0, { value: 9 }, 'one = 9 and one.points = 1 and grid.a = 1 and grid.a.points = 1'],
  [1, { value: 9 }, 'one = 1 and one.points = 1 and grid.a = 9 and grid.a.points = 1'],
  [1, { value: 'z', property: 'rows' }, 'one = 1 and one.points = 1 and grid.z = 1 and grid.z.points = 1'],
])('in field %i, the change %j leaves columns meaning the same', (field, change, compute) => {
  expect(changeChoiceValue(definition, [field], { index: 0, ...change }).definition[2].compute).toBe(compute);
});
