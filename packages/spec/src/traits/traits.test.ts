import { expect, test } from 'vitest';
import { createTranslator, fieldTypes, parseDefinition, validate, valueToText } from '../index.ts';
import { choicesOf, relationOf, valueToEntries } from '../internal.ts';
import { de } from '../locales/de.ts';

const english = createTranslator();
const german = createTranslator('de', [de]);
const specOf = (field, types = []) => parseDefinition({ fields: [{ name: 'a', ...field }] }, { plugins: [{ types }] });
const fieldOf = (field, types = []) => specOf(field, types).root.scope.members.get('a');
const COLOURS = [{ value: 'r', label: { en: 'Red', de: 'Rot' } }, 'blue'];

function fail(): never {
  throw new Error('broken');
}

test.each([
  [{ type: 'decimal' }, 12_345.5, '12,345.5', '12.345,5'],
  [{ type: 'int' }, 1999, '1999', '1999'],
  [{ type: 'decimal', compute: { '*': [0.1, 3] } }, 0.1 * 3, '0.3', '0,3'],
  [{ type: 'boolean' }, false, 'No', 'Nein'],
  [{ type: 'date' }, '2030-12-31', 'December 31, 2030', '31. Dezember 2030'],
  [{ type: 'date' }, '2030-02-31', '2030-02-31', '2030-02-31'],
  [
    { type: 'datetime' },
    '2030-05-01T14:30:00+02:00',
    'May 1, 2030 at 2:30 PM UTC+02:00',
    '1. Mai 2030 um 14:30 UTC+02:00',
  ],
  [{ type: 'enum', choices: COLOURS }, 'r', 'Red', 'Rot'],
  [{ type: 'choices', choices: COLOURS }, ['r', 'blue', 7], 'Red, blue, 7', 'Rot, blue, 7'],
  [{ type: 'anyof', model: 'm' }, ['x', 'y'], 'x, y', 'x, y'],
  [{ type: 'int', widget: 'password' }, 1234, '••••••••', '••••••••'],
  [{ type: 'string' }, { a: 1 }, '{"a":1}', '{"a":1}'],
])('%j reads %j in each language', (field, value, ...texts) => {
  const read = (translator) => valueToText(fieldOf(field), value, translator).replace(/\s/g, ' ');
  expect([read(english), read(german)]).toEqual(texts);
});

test('values of named parts give them', () => {
  expect(valueToEntries(fieldOf({ type: 'triple-pattern' }), { s: '?x', p: '' }, german)).toEqual([
    ['Subjekt', '?x'],
    ['Prädikat', 'beliebig'],
    ['Objekt', 'beliebig'],
  ]);
  expect(valueToEntries(fieldOf({ type: 'mapping' }), { k: 1 }, english)).toEqual([['k', '1']]);
  expect(valueToEntries(fieldOf({ type: 'mapping' }), 'text', english)).toBeUndefined();
  expect(valueToEntries(fieldOf({ type: 'mapping', widget: 'password' }), { k: 'v' }, english)).toBeUndefined();
});

test('the built-in traits take a value of any shape', () => {
  const loop = { self: {} };
  loop.self = loop;
  for (const type of fieldTypes().values()) {
    for (const value of [undefined, null, '', 'x', NaN, 1n, true, [[]], { s: {} }, loop, Object.create(null)]) {
      expect(type.toText?.(value, undefined, english) ?? '').toBeTypeOf('string');
      expect(type.toEntries?.(value, undefined, english) ?? []).toBeInstanceOf(Array);
    }
  }
});

test('a trait that throws, or gives the wrong thing, counts as absent', () => {
  for (const trait of [fail, () => 7]) {
    const field = fieldOf({ type: 'odd' }, [
      { name: 'odd', toText: trait, toEntries: trait, choices: trait, relation: trait },
    ]);
    expect(valueToText(field, [1], english)).toBe('[1]');
    expect([valueToEntries(field, 1, english), relationOf(field), choicesOf(field)]).toEqual([
      undefined,
      undefined,
      [],
    ]);
  }
});

test('a type that replaces a built-in one has its traits, unless it declares some', () => {
  const point = Object.freeze({ name: 'point', check: () => [1, 2] });
  expect(fieldOf({ type: 'point' }, [point]).fieldType.geometry).toBe('Point');
  expect(fieldOf({ type: 'point' }, [point]).fieldType).toBe(fieldOf({ type: 'point' }, [point]).fieldType);
  expect(validate(specOf({ type: 'point' }, [point]), { a: 5 })).toMatchObject({ value: { a: [1, 2] } });
  expect(fieldOf({ type: 'point' }, [{ ...point, display: 'code' }]).fieldType.geometry).toBeUndefined();
  expect(valueToText(fieldOf({ type: 'enum' }, [{ name: 'enum' }]), 'x', english)).toBe('x');
});

test('a type without the trait offers the choices in its options', () => {
  const size = { name: 'size', read: () => ({ choices: [{ value: 's', label: 'Small' }, { value: 2 }, null] }) };
  expect(choicesOf(fieldOf({ type: 'size' }, [size]))).toEqual([
    { value: 's', label: 'Small' },
    { value: 2, label: '2' },
  ]);
});
