import { expect, test } from 'vitest';
import { parseDefinition, validate } from '../index.ts';

const choices = [
  { value: 'tea', label: { en: 'Tea', fr: 'Thé' }, price: 0.1 },
  { value: 'bun', label: 'Bun', price: 0.2 },
  { value: 'water' },
];
const fields = [
  { name: 'drink', type: 'enum', choices, other: true },
  { name: 'extras', type: 'choices', choices },
  { name: 'order', type: 'ranking', choices },
  {
    name: 'quiz',
    type: 'matrix',
    rows: ['a', 'b', 'c'],
    choices: [
      { value: 1, score: 10 },
      { value: 2, score: 5 },
    ],
  },
  { name: 'lines', type: 'list', item: { type: 'object', fields: [{ name: 'drink', type: 'enum', choices }] } },
  { name: 'at', type: 'datetime' },
  { name: 'opens', type: 'time' },
  { name: 'none', type: 'string' },
].map((field) => ({ ...field, required: false }));
const tables = {
  towns: [
    { id: 'ayr', county: 'Ayrshire' },
    { id: 'ayr', county: 'Second' },
    { id: 1, county: 'One' },
    { county: 'None' },
  ],
};
const INPUT = {
  drink: 'tea',
  extras: ['tea', 'bun', 'water'],
  order: ['bun', 'tea', 'water'],
  quiz: { a: 1, c: 2 },
  lines: [{ drink: 'bun' }, { drink: 'bun' }],
  at: '2031-03-29T23:30:00',
  opens: '22:15',
};
// Clocks there go forward on 30 March 2031, and back on 26 October.
const TIME = { now: new Date('2031-03-28T23:00:07Z'), timeZone: 'Europe/Paris' };
const define = (formula) =>
  parseDefinition({ tables, fields: [...fields, { name: 'r', type: 'json', compute: `[${formula}]` }] });

test.each([
  ["at <= today(), at > today(), at = '2031-03-29', at in [today()]", [true, false, true, true]],
  ["at = '2031-03-29 23:30', at < '2031-03-29 09:00', at = '2031-03-29T22:30Z'", [true, false, true]],
  ["'2031-03-29T23:30-05:00' = today(), max(at, '2031-03-29T22:45Z')", [true, '2031-03-29T22:45Z']],
  ['max(today(), at), min(at, today())', ['2031-03-29T23:30:00', '2031-03-29']],
  ["'2031-10-26T02:30' = '2031-10-26T00:30Z', now()", [true, '2031-03-29T00:00:07']],
  ["dateDiff(at, '2031-03-30T06:30', 'hours'), dateAdd(at, 6, 'hours')", [6, '2031-03-30T06:30:00']],
  [
    "dateDiff(opens, '20:30', 'hours'), dateDiff(opens, at, 'hours'), dateDiff(today(), now(), 'seconds')",
    [-1, null, 7],
  ],
  [
    "dateAdd(opens, 2, 'hours'), dateAdd(opens, -23, 'hours'), dateAdd(at, 1e15, 'hours')",
    ['00:15:00', '23:15:00', null],
  ],
  ["dateAdd('2031-12-31T23:00+05:30', 90, 'minutes')", ['2032-01-01T00:30:00+05:30']],
  [
    "formatDate(at, 'DD.MM.YY, HH:mm:ss (YYYY)'), formatDate(opens, 'HHhmm'), formatDate(none, 'YY')",
    ['29.03.31, 23:30:00 (2031)', '22h15', null],
  ],
  ['drink.price, drink.label, drink.length, extras.price, sum(extras.price)', [0.1, 'Tea', 3, [0.1, 0.2, null], 0.3]],
  ['order.0.label, sum(lines.drink.price), each(extras, this.price * 10)', ['Bun', 0.4, [1, 2, null]]],
  ['sum(quiz), count(quiz), max(quiz), sum(quiz.score), quiz.c.score, quiz.a', [3, 2, 2, 15, 5, 1]],
  [
    "join([1, none, 'a'], '; '), split('a,,b', ','), split('é😀', ''), at(order, 1), at(order, -1)",
    ['1; a', ['a', '', 'b'], ['é', '😀'], 'tea', null],
  ],
  [
    "substring('😀abc', 1, 3), substring('abc', 9), replace('1.2.3', '.', '$&'), replace('ab', '', 'x')",
    ['ab', '', '1$&2$&3', 'ab'],
  ],
  ["startsWith('abc', 'ab'), endsWith('abc', 'b'), startsWith(none, '')", [true, false, false]],
  [
    "matches('ab', 'a|ab'), matches('abc', 'ab'), matches('AB', '(?i)ab'), matches(none, '.*')",
    [true, false, true, false],
  ],
  ['trunc(-1.9), pow(1.1, 3), pow(2, 52), pow(-8, 0.5), sqrt(2.25)', [-1, 1.331, 2 ** 52, null, 1.5]],
  ['each(lines, rowNumber()), rowNumber()', [[1, 2], null]],
  ["each(['ayr', 1, '1', none], lookup('towns', 'id', this, 'county'))", [['Ayrshire', 'One', null, null]]],
])('%s', (formula, expected) => {
  expect(validate(define(formula), INPUT, TIME).value.r).toEqual(expected);
});

test('text that only looks like a date equals nothing but itself', () => {
  const spec = define("none = '2030-01-01', none in ['2030-01-01'], none = '2030-01-01 14:00'");
  expect(validate(spec, { none: '2030-01-01 14:00' }).value.r).toEqual([false, false, true]);
});

test('text under “Other” has no columns', () => {
  expect(validate(define('drink.price, drink.label'), { drink: 'cocoa' }).value.r).toEqual([null, null]);
});

test.each([
  ['matches(none, none)', 'needs the pattern in quotes'],
  ["matches(none, '(')", 'pattern that cannot be read'],
  ["lookup('town', 'id', 1, 'county')", 'Did you mean “towns”?'],
  ["lookup('towns', none, 1, 'county')", 'needs the column in quotes'],
])('%s is a mistake', (formula, message) => {
  expect(() => define(formula)).toThrow(message);
});

test('text that would multiply itself out is over the budget', () => {
  const spec = define("replace(none, 'a', none)");
  expect(validate(spec, { none: 'a'.repeat(100_000) }).issues[0].code).toBe('too_large');
});

test('a computed whole number is rounded, and a night may lie between min and max', () => {
  const spec = parseDefinition([
    { name: 'half', type: 'int', compute: '5 / 2' },
    { name: 'shift', type: 'time', min: '22:00', max: '06:00' },
  ]);
  expect(validate(spec, { shift: '23:00' }).value).toEqual({ half: 3, shift: '23:00:00' });
  expect(['06:00', '06:01', '21:59'].map((shift) => validate(spec, { shift }).ok)).toEqual([true, false, false]);
});
