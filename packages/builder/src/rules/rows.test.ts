import { createTranslator, defineFieldType, parseDefinition, validate } from '@formwork/spec';
import { formulaFunctions } from '@formwork/spec/formula';
import { expect, test } from 'vitest';
import { findMistake } from './find-mistake.ts';
import { ar } from './messages/ar.ts';
import { de } from './messages/de.ts';
import { en } from './messages/en.ts';
import { es } from './messages/es.ts';
import { fr } from './messages/fr.ts';
import { OPERATORS, operatorsFor } from './operators.ts';
import { inputFor, printRow, printRows, readRows } from './rows.ts';
import { ruleScopeOf } from './rule-scope.ts';
import { complete } from './suggestions.ts';

const money = defineFieldType({ name: 'money', scale: 'number' });
const mood = defineFieldType({ name: 'mood', choices: () => [{ value: 1, label: 'Good' }] });
const plugins = [{ types: [money, mood] }];

const definition = [
  ...['string', 'int', 'date', 'datetime', 'time', 'boolean', 'consent', 'rating', 'point', 'money', 'mood'].map(
    (type) => ({ name: type, type }),
  ),
  { name: 'pet', type: 'enum', choices: ['cat', 'dog'] },
  { name: 'pets', type: 'choices', choices: ['cat', 'dog'] },
  { name: 'grid', type: 'matrix', rows: ['the food'], choices: ['cat'] },
  { name: 'items', type: 'list', item: { type: 'object', fields: [{ name: 'price', type: 'number' }] } },
];
const scope = ruleScopeOf(definition, plugins);
const read = (text) => readRows(text, scope.subjects, scope.context);

test('a field’s kind comes from its traits, a plugin’s too', () => {
  expect(Object.fromEntries(scope.subjects.map(({ name, traits }) => [name, traits().kind]))).toEqual({
    string: 'text',
    int: 'number',
    date: 'date',
    datetime: 'datetime',
    time: 'time',
    boolean: 'boolean',
    consent: 'boolean',
    rating: 'number',
    point: 'other',
    money: 'number',
    mood: 'choice',
    pet: 'choice',
    pets: 'choices',
    grid: 'other',
    'grid.{the food}': 'choice',
    items: 'list',
    'items.price': 'number',
  });
});

test('each row that can be made is a sound rule, and reads back as itself', () => {
  const entries = {
    text: "F's V",
    number: '-2.5',
    date: '2030-01-31',
    datetime: '2030-01-31T10:00:00',
    time: '10:00:00',
    choice: ['cat'],
    several: ['cat', 'dog'],
  };
  for (const subject of scope.subjects.filter(({ isColumn }) => !isColumn)) {
    for (const operator of operatorsFor(subject.traits().kind)) {
      const row = {
        key: 0,
        subject: subject.name,
        operator,
        entry: entries[inputFor(operator, subject.traits().kind)] ?? '',
      };
      const source = printRow(row, subject);
      parseDefinition([...definition, { type: 'annotation', visibleWhen: source }], { plugins });
      expect(read(source).rows).toEqual([{ ...row, source }]);
    }
  }
});

test.each([
  ['time', 'is', '10:30', { time: '10:30' }],
  ['datetime', 'is', '2030-01-31T10:30', { datetime: '2030-01-31T10:30' }],
  ['boolean', 'unchecked', '', {}],
  ['pets', 'excludes', ['cat'], {}],
  ['items', 'count_at_least', '2', { items: [{ price: 1 }, { price: 2 }] }],
])('%s %s %j is true of %j', (name, id, entry, record) => {
  const compute = printRow(
    { operator: OPERATORS.find((one) => one.id === id), entry },
    scope.subjects.find((one) => one.name === name),
  );
  const spec = parseDefinition([...definition, { name: 'result', type: 'boolean', compute }], { plugins });
  expect(validate(spec, record).value.result).toBe(true);
});

test.each([
  'int > 1 and (boolean or consent)',
  'int > 1 and boolean or consent',
  'int + 1 > 2',
  '1 < int',
  "int = '1'",
  'int > rating',
  "string = ''",
  "time = '10:00'",
  "date > 'soon'",
  "pet in ['cat', string]",
  'items.0.price > 1',
  'items.price > 1',
  'items.length > 1',
  'not int > 1',
  'int',
  'ghost = 1',
])('rows decline %s', (text) => expect(read(text)).toBeUndefined());

test('rows keep the author’s spelling', () => {
  const text = '{int}>=18.0 or (pet) == "cat" or NOT(boolean)';
  expect(printRows(read(text))).toBe(text);
});

test.each([
  ['int >', 'rules_ends_early', ''],
  ['int && 1', 'rules_unexpected', '&'],
  ["pet = 'cat", 'rules_unclosed', "'"],
  ['1 + sum(items.cost)', 'rules_unknown_name_like', 'items.cost'],
  ['pet = cat', 'rules_unknown_name', 'cat'],
  ['1 + total(int)', 'rules_unknown_function', 'total'],
  ['IF(int)', 'rules_too_few', 'IF'],
  ["dateAdd(date, 1, 'weeks')", 'rules_unit', "'weeks'"],
  ['this > 1', 'rules_unknown_name', 'this'],
  ["pets = 'cat'", 'rules_other', "'cat'"],
  ['1 + pet > 2', 'rules_other', 'pet'],
  ["matches(pet, '(')", 'rules_other', 'matches'],
])('marks the mistake in %s', (text, code, marked) => {
  const mistake = findMistake(text, scope);
  expect([mistake.code, text.slice(...mistake.span)]).toEqual([code, marked]);
});

test.each([
  ['1 + pe', ['pet', 'pets']],
  ['sum(items.', ['items.price']],
  ['each(items, pri', ['price', 'items.price']],
  ['each(items, 1) + pri', ['items.price']],
  ['rou', ['round()']],
  ['pet.', ['pet.label']],
  ["pet = 'pe", []],
  ['pet in', []],
  ['rating', []],
])('completes %s', (text, expected) => {
  expect(complete(text, text.length, scope, false).items.map((item) => item.text)).toEqual(expected);
});

test('each operator and function has its words, and each language the same placeholders', () => {
  const { message } = createTranslator('en', [{ messages: { en } }]);
  const codes = [
    ...OPERATORS.map(({ id }) => `rules_${id}`),
    ...[...formulaFunctions().keys()].map((name) => `rules_function_${name}`),
  ];
  expect(codes.filter((code) => message(code) === code)).toEqual([]);
  const slots = (catalogue) => Object.entries(catalogue).map(([code, text]) => [code, text.match(/\{\w+\}/g)?.join()]);
  for (const catalogue of [de, es, fr, ar]) expect(slots(catalogue)).toEqual(slots(en));
});
