import { parseDefinition } from '@formwork/spec';
import { expect, test } from 'vitest';
import { mayBeSensitive } from './sensitive.ts';

const LOGIN = { name: 'a', type: 'object', fields: [{ name: 'b', type: 'password' }] };

test.each([
  [[LOGIN], {}, false],
  [[LOGIN], { a: { b: 'x' } }, true],
  [[{ name: 'a.b', type: 'string' }, LOGIN], { a: { b: 'x' } }, true],
  [[{ name: 'a.b', type: 'string' }], { 'a.b': 'x' }, false],
])('whether a record may be sensitive, case %#', (definition, record, expected) => {
  expect(mayBeSensitive(parseDefinition(definition), record)).toBe(expected);
});
