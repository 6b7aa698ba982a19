import { toJsonSchema, validate } from '@formwork/spec';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromJsonSchema } from '../index.ts';
import { toUnicodePattern } from './patterns.ts';

const object = (properties, more) => ({ type: 'object', properties, ...more });
const verdicts = (spec, ...values) => values.map((value) => validate(spec, value).ok);

describe('other documents', () => {
  const integer = { type: 'integer' };
  const text = { type: 'string' };

  test.each([
    ['b.json', { 'b.json': integer }],
    ['./my%20b.json#', { 'my b.json': JSON.stringify(integer) }],
    ['../b.json', { '../b.json': integer, 'b.json': text }],
    ['defs/b.json', { 'b.json': integer }],
    ['https://example.org/b.json', { 'https://example.org/b.json#': integer }],
    ['https://example.org/b.json', { 'b.json': integer }],
    ['urn:example:b', { anything: { $id: 'urn:example:b', ...integer } }],
    ['b.json#/x/a~1b', { 'b.json': { x: { 'a/b': integer }, $defs: { unused: { $ref: 'missing.json' } } } }],
    ['b.json#n', { 'b.json': { $defs: { a: { $anchor: 'n', ...integer } } } }],
    ['b.json#/$defs/a', { 'b.json': { $defs: { a: { $ref: '#/$defs/own' }, own: integer } } }],
    ['d/b.json', { 'd/b.json': { $ref: 'c.json' }, 'd/c.json': integer, 'c.json': text }],
    ['d/b.json', { 'd/b.json': { $id: 'https://example.org/b', $ref: 'c.json' }, 'd/c.json': integer, 'c.json': text }],
    ['b.json', (address) => (address === 'b.json' ? integer : undefined)],
  ])('%s is found in %j, and the exported schema stands alone', ($ref, schemas) => {
    for (const more of [
      {},
      { $id: 'https://example.org/a.json', $schema: 'http://json-schema.org/draft-07/schema#' },
    ]) {
      const schema = object({ v: { $ref }, w: { $ref: '#/$defs/own' } }, { $defs: { own: text }, ...more });
      const spec = fromJsonSchema(schema, {}, { schemas });
      for (const one of [spec, fromJsonSchema(JSON.stringify(toJsonSchema(spec)))])
        expect(verdicts(one, { v: 1, w: 'a' }, { v: 'a' }, { w: 1 })).toEqual([true, false, false]);
    }
  });

  test('documents may refer to each other', () => {
    const a = object({ n: integer, b: { $ref: 'b.json' } });
    const spec = fromJsonSchema(a, {}, { schemas: { 'a.json': a, 'b.json': object({ a: { $ref: 'a.json' } }) } });
    expect(verdicts(spec, { b: { a: { n: 1 } } }, { b: { a: { n: 'x' } } })).toEqual([true, false]);
    expect(a.properties.b).toEqual({ $ref: 'b.json' });
  });

  test.each([
    [/“c.json” in b.json is in another document/, { 'b.json': { $ref: 'c.json' } }],
    [/is in another document/, { 'x/b.json': integer, 'y/b.json': text }],
    [/“#\/x” in b.json leads nowhere/, { 'b.json': { $ref: '#/x' } }],
    [/without end/, { 'b.json': { $ref: 'c.json' }, 'c.json': { $ref: 'b.json' } }],
    [/b.json: The text looks like YAML/, { 'b.json': 'type: string' }],
  ])('they are refused with %s', (message, schemas) => {
    expect(() => fromJsonSchema({ $ref: 'b.json' }, {}, { schemas })).toThrow(message);
  });
});

test('a huge bound is read, and a huge constant gets a warning', () => {
  const spec = fromJsonSchema('{"type": "integer", "maximum": 9223372036854775807, "minimum": -1e999}');
  expect([...verdicts(spec, 5, 1e19), spec.warnings]).toEqual([true, false, []]);
  expect(fromJsonSchema('{"enum": [1, 9007199254740993]}').warnings).toMatchObject([{ code: 'inexact_number' }]);
});

test('a mistaken annotation is a warning', () => {
  const a = { type: 'string', description: null, title: 5, format: null, readOnly: 'yes', examples: 'x' };
  const spec = fromJsonSchema(object({ a }));
  expect(spec.warnings.map(({ path }) => path.at(-1))).toEqual(Object.keys(a).slice(1));
  expect(spec.root.scope.members.get('a')).toMatchObject({ label: 'A', readOnly: false });
});

describe('patterns', () => {
  test.each([
    [String.raw`^[\w-.]+$`, 'a-b.c', 'a,b'],
    [String.raw`^\d\-\_\:{x}]$`, '1-_:{x}]', '1'],
    [String.raw`^[\p{L}\_]+$`, 'é_', '1'],
    [String.raw`\A(?P<x>[ab])(?#twice)(?P=x)c{,2}\Z`, 'aac', 'abc'],
    ['(?i)^ab$', 'AB', 'ac'],
    ['^[[:alpha:]]+$', 'ab', 'a]'],
  ])('%s takes %s and not %s', (pattern, good, bad) => {
    expect(verdicts(fromJsonSchema({ pattern }), good, bad)).toEqual([true, false]);
    for (const keys of [
      { propertyNames: { pattern } },
      { patternProperties: { [pattern]: true }, additionalProperties: false },
    ])
      expect(verdicts(fromJsonSchema(keys), { [good]: 1 }, { [bad]: 1 })).toEqual([true, false]);
  });

  test('a rewritten pattern matches what it matches without the u flag', () => {
    const pieces = String.raw`a _ - . ^ $ [ [ ] ] { } {2} + (a) \w \d \- \_ \: \e \1 \01 \8 \x \b \B`.split(' ');
    const pattern = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((list) => list.join(''));
    const text = fc.string({ unit: fc.constantFrom(...'a_-.:e18xB[]{}^\u0001'.split('')), maxLength: 3 });
    const agrees = (written, texts) => {
      let plain;
      try {
        plain = new RegExp(written);
      } catch {
        return;
      }
      const rewritten = new RegExp(toUnicodePattern(written) ?? '(', 'u');
      expect(texts.filter((one) => rewritten.test(one))).toEqual(texts.filter((one) => plain.test(one)));
    };
    fc.assert(fc.property(pattern, fc.array(text, { minLength: 30 }), agrees), { seed: 3, numRuns: 3000 });
  });
});
