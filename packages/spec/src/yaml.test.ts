import { expect, test } from 'vitest';
import { parseDefinition, readJson } from './index.ts';
import { readYaml } from './yaml.ts';

test.each(['', '%YAML 1.1\n---\n'])('words, dates and codes stay text after %j', (start) => {
  const texts = ['no', 'on', 'y', '2030-01-01', '12:30', '01234', '+4412345', '1_000'];
  expect(readYaml(`${start}[${texts.join(', ')}, 0, -1.5, 0x10, true, ~]`)).toEqual([
    ...texts,
    0,
    -1.5,
    16,
    true,
    null,
  ]);
});

test('anchors are copied and merged, and keys stay as written', () => {
  const data = readYaml('a: &a {x: 1, y: 1}\nb: *a\nc: {<<: *a, y: 2}\n1.10: k\n__proto__: p');
  expect(JSON.stringify(data)).toBe(
    '{"a":{"x":1,"y":1},"b":{"x":1,"y":1},"c":{"x":1,"y":2},"1.10":"k","__proto__":"p"}',
  );
  expect(data.a).not.toBe(data.b);
});

test.each([
  '```yaml\nfields:\n  - name: a\n    type: int\n```',
  '\n~~~\nfields:\n  - name: a\n    type: int\n~~~\n',
  'fields:\n  - name:\u00A0a\n    type:\u00A0\u00A0int',
  'fields:\u00A0\n\u00A0\u00A0-\u00A0name: a\n\u00A0 \u00A0 "type":\u00A0int',
])('%j, as copied from a page or a chat, is read', (text) => {
  expect(readYaml(text)).toEqual({ fields: [{ name: 'a', type: 'int' }] });
});

test('a no-break space or a fence within a value stays, and a mistake in a fence keeps its line', () => {
  const text = 'a:\u00A0Prix\u00A0:\u00A05\nb: |\n  Note:\u00A0oui\n  ```\n  x\n  ```\n';
  expect(readYaml(text)).toEqual({ a: 'Prix\u00A0:\u00A05', b: 'Note:\u00A0oui\n```\nx\n```\n' });
  expect(readYaml('a: one\n  two:\u00A0three')).toEqual({ a: 'one two:\u00A0three' });
  expect(() => readYaml('```yaml\na: 1\na: 2\n```')).toThrow('line 3');
  expect(() => readJson('```yaml\na: 1\n```')).toThrow('looks like YAML');
});

const laughs = Array.from({ length: 30 }, (_, n) => `a${n}: &a${n} [${n ? `*a${n - 1}, *a${n - 1}` : 1}]`).join('\n');

test.each([
  ['a: 1\na: 2', /unique at line 2, column 1/],
  ['a: 1\n---\nb: 2', /second YAML document starts at line 2/],
  ['a: !include b', /!include at line 1/],
  ['a: .inf', /no number .inf/],
  ['a: 9007199254740993', /more digits than can be kept at line 1, column 4/],
  ['a: &a [*a]', /holds itself/],
  ['a: *b', /No anchor &b/],
  ['# nothing', /empty/],
  [laughs, /cannot be expanded/],
])('mistake %# is refused', (text, message) => {
  expect(() => readYaml(text)).toThrow(message);
});

test('numbers are rounded on request', () => {
  for (const read of [readJson, readYaml])
    expect(read('[9223372036854775807, -1e999]', { round: true })).toEqual([2 ** 63, -Number.MAX_VALUE]);
});

test.each(['type: object', '# A form\n\nfields:\r\n  - name: a', '---\na: 1', '- name: a', '"$schema": x'])(
  'the JSON parser says that %j looks like YAML',
  (text) => {
    expect(() => readJson(text)).toThrow('looks like YAML');
    expect(() => parseDefinition(text)).toThrow('looks like YAML');
  },
);

test.each(['{a: b}', 'https://example.org', '-x', '<html>'])('but not %j', (text) => {
  expect(() => readJson(text)).toThrow(/^Unexpected/);
});
