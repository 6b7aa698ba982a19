import { expect, test } from 'vitest';
import { toSpec } from '../definitions.ts';
import { refitRecord } from './refit.ts';

const text = (name, more) => ({ name, type: 'string', ...more });
const rows = (...fields) => [{ name: 'rows', type: 'list', item: { type: 'object', fields } }];
const grid = (...names) => [{ name: 'grid', type: 'matrix', rows: names, choices: ['Poor', 'Good'] }];
const home = (name) => [{ name, label: 'Home', type: 'object', fields: [text('town')] }];
const schema = (properties) => ({
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  type: 'object',
  properties,
});
const twins = [text('b', { label: 'A' }), text('c', { label: 'A' })];

test.each([
  ['a renamed section', home('a'), home('b'), { a: { town: 'Leeds' } }, { b: { town: 'Leeds' } }, []],
  ['two fields that it might be', [text('a')], twins, { a: 'x' }, {}, ['A: x']],
  [
    'a field of a row',
    rows(text('a'), text('b')),
    rows(text('a')),
    { rows: [{ a: 'x', b: 'y' }] },
    { rows: [{ a: 'x' }] },
    [expect.stringMatching(/^Rows › 1 › B: y$/)],
  ],
  [
    'another type',
    [text('a'), text('b')],
    [
      { name: 'a', type: 'int' },
      { name: 'b', type: 'int' },
    ],
    { a: 'x', b: '3' },
    { b: '3' },
    ['A: x'],
  ],
  [
    'a matrix’s row',
    grid('Room', 'Food'),
    grid('Room'),
    { grid: { Room: 'Good', Food: 'Poor' } },
    { grid: { Room: 'Good' } },
    [expect.stringMatching(/^Grid: Food.*Poor/)],
  ],
  ['a password', [{ name: 'pin', type: 'password' }], [text('a')], { pin: 'hunter2' }, {}, ['Pin: ••••••••']],
  ['no known definition', undefined, [text('a')], { a: 'x', b: [1] }, { a: 'x' }, ['b: [1]']],
  [
    'a schema’s property',
    schema({ a: { type: 'string' }, b: { enum: [1, 2] } }),
    schema({ b: { enum: [1, 3] } }),
    { a: 'x', b: 2, c: 1 },
    { c: 1 },
    ['A: x', 'B: 2'],
  ],
])('%s', (_, before, after, record, fitted, stranded) => {
  const result = refitRecord(record, before && toSpec(before), toSpec(after));
  expect(result.record).toEqual(fitted);
  expect(result.stranded.map((answer) => `${answer.label}: ${answer.text}`)).toEqual(stranded);
});

test('a record that still fits is left as it is, even where it is no longer valid', () => {
  const choice = (more) => ({ name: 'heard', type: 'enum', choices: ['Radio'], other: true, ...more });
  const record = { a: 'x', heard: 'A friend', rows: [] };
  const before = toSpec([text('a'), choice(), ...rows(text('a'))]);
  expect(refitRecord(record, before, toSpec([text('a', { minLength: 3 }), choice(), text('more')])).record).toBe(
    record,
  );
});
