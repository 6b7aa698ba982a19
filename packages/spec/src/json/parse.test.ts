import fc from 'fast-check';
import JSON5 from 'json5';
import { expect, test } from 'vitest';
import { JsonError } from './error.ts';
import { parse } from './parse.ts';

const PIECES =
  String.raw`{ } [ ] : , , a é $b "a" 'b' "\u00e9\n" '\x41\'' "\q" "\u12" " 1 -1.5e3 .5 5. +1 0x1F 01 true null /*c*/ @`.split(
    ' ',
  );
const soup = fc.array(fc.constantFrom(...PIECES, '//c\n', '\n'), { maxLength: 7 }).map((pieces) => pieces.join(' '));
const written = fc
  .tuple(fc.jsonValue(), fc.constantFrom(JSON, JSON5), fc.nat(2))
  .map(([value, writer, indent]) => writer.stringify(value, null, indent));
const damaged = fc
  .tuple(written, fc.nat(30), fc.constantFrom('', ',', ':', ']', '}', '"'))
  .map(([text, at, char]) => text.slice(0, at) + char + text.slice(at + 1));

function outcomeOf(read) {
  try {
    return { value: read() };
  } catch (error) {
    return error instanceof JsonError && error.losesDigits ? undefined : 'refused';
  }
}

test.each([
  ['JSON5', JSON5, false],
  ['JSON', JSON, true],
])('it reads and refuses what %s does', (_name, oracle, strict) => {
  const agrees = (text) => {
    const expected = outcomeOf(() => oracle.parse(text));
    expect(outcomeOf(() => parse(text, strict)) ?? expected).toEqual(expected);
  };
  fc.assert(fc.property(fc.oneof(soup, written, damaged), agrees), { seed: 5, numRuns: 5000 });
});

test('nesting does not use the stack, and __proto__ is a key like any other', () => {
  expect(parse(`${'['.repeat(100_000)}${',]'.repeat(100_000).slice(1)}`, false)).toHaveLength(1);
  expect(Object.keys(parse('{__proto__: 1}', false))).toEqual(['__proto__']);
});
