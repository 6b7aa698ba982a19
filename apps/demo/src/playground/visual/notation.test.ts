import { expect, test } from 'vitest';
import { json } from './notation.ts';
import { yaml } from './yaml-notation.ts';

test.each([
  [json, '[] // why', true],
  [json, "[/* it's here */]", true],
  [json, '{a: "it\'s", /* b */}', true],
  [json, '{a: "https://example.org/*", b: \'//\', c: "\\"//"}', false],
  [yaml, '# why\na: 1', true],
  [yaml, "a: it's # why", true],
  [yaml, 'a: "#fff"\nb: c#d\ne: |\n  # A heading\n', false],
])('finds comments, and not what only looks like one: %#', (notation, text, expected) => {
  expect(notation.hasComments(text)).toBe(expected);
});

test.each([json, yaml])('reads what it writes: %#', ({ read, write, hasComments }) => {
  const choices = ['no', '1', '#fff', 'a: b', 'null', '2030-01-01', ' x\n# y\n', '// z'];
  const data = { fields: [{ choices }, { choices }] };
  expect(read(write(data))).toEqual(data);
  expect(hasComments(write(data))).toBe(false);
});
