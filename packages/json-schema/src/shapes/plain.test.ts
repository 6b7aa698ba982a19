import { expect, test } from 'vitest';
import { fromJsonSchema } from '../index.ts';

const fieldOf = (a) => fromJsonSchema({ type: 'object', properties: { a } }).root.scope.members.get('a');

test('a colour is a color, even beside a plugin’s own', () => {
  const spec = fromJsonSchema({ type: 'object', properties: { a: { type: 'string', format: 'color' } } });
  const { fieldType } = spec.extend({ plugins: [{ types: [{ name: 'color' }] }] }).root.scope.members.get('a');
  expect(fieldType).toMatchObject({ name: 'color', defaultWidget: 'colorpicker' });
});

test.each([
  [undefined, 0.1],
  [0.3, 0.1],
  [0.05, undefined],
])('a multiple of 0.1 from %s has the step %s', (minimum, step) => {
  expect(fieldOf({ type: 'number', multipleOf: 0.1, ...(minimum && { minimum }) }).options.step).toBe(step);
});
