import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DefinitionError, parseDefinition, validate } from '../index.ts';
import { parseFormula } from './parse.ts';
import { printFormula } from './print.ts';

const number = (name, more) => ({ name, type: 'number', ...more });
const rows = (name, fields) => ({ name, type: 'list', item: { type: 'object', fields } });
const FIELDS = [
  ...['a', 'blank', 'größe', 'No. of pages', 'and'].map((name) => number(name)),
  { name: 'pets', type: 'choices', choices: ['cat', 'dog'] },
  rows('days', [number('hours'), rows('jobs', [number('cost')])]),
  { name: 'plot', type: 'polygon', gps: false },
  { name: 'stops', type: 'list', item: { type: 'point', gps: false } },
];
const INPUT = {
  a: 2,
  größe: 3,
  'No. of pages': 4,
  and: 5,
  pets: ['cat'],
  days: [{ hours: 0.1, jobs: [{ cost: 1 }, { cost: 2 }] }, { jobs: [{ cost: 4 }] }, { hours: 0.2 }],
  plot: [
    [
      [0, 0],
      [4, 0],
      [4, 3],
    ],
  ],
  stops: [
    [0, 0],
    [3, 4],
  ],
};
const TIME = { now: new Date('2026-02-28T12:00:00Z'), timeZone: 'Pacific/Auckland' };
const define = (compute, type = 'json') => parseDefinition([...FIELDS, { name: 'r', type, compute }]);

test.each([
  ['1 + 2 * 3 - 4 / 8', 6.5],
  ['20 - 19.99', 0.01],
  ['0.3 / 0.1 + 0.3 % 0.1', 3],
  ['1 / 3 * 3', 1],
  ['-7 % 4', -3],
  ['größe * {No. of pages} + {and}', 17],
  ['a + blank', undefined],
  ['a / 0', undefined],
  ["a + '1'", undefined],
  ["[blank = blank, blank != 1, blank < 1, 1 = '1', [1] == [1], NOT a <> 2]", [false, true, false, false, true, true]],
  ["'cat' in pets and not 'dog' in pets", true],
  ['[sum(days.hours), count(days.hours), count(days), avg(days.hours), sum(blank)]', [0.3, 2, 3, 0.15, 0]],
  ['[sum(days.jobs.cost), days.0.jobs.1.cost, days.length]', [7, 2, 3]],
  ['each(days, sum(each(jobs, cost * a * coalesce(hours, 1))))', [0.6, 8, 0]],
  ['sum(each(days.jobs, cost))', 7],
  ['each([1, 2], this * a)', [2, 4]],
  [
    '[all(each(days, hours > 0)), any(days.hours), all(days.hours), all([]), empty(0)]',
    [false, true, false, true, false],
  ],
  ['[round(1.005, 2), round(-2.5), round(1250, -2), round(1, -99), number(" 1.5 ")]', [1.01, -3, 1300, 0, 1.5]],
  ['round(1, blank)', undefined],
  ["concat('it''s ', blank, 1e21, “ ”, 1e-7)", "it's 1000000000000000000000 0.0000001"],
  ["max('2026-01-02', '2025-12-31')", '2026-01-02'],
  ['today()', '2026-03-01'],
  ["[age('2008-03-01'), age('2008-03-02'), month(today())]", [18, 17, 3]],
  ["dateAdd('2024-02-29T10:00:00', -1, 'years')", '2023-02-28T10:00:00'],
  ["dateAdd('2024-02-29', 1e9, 'years')", undefined],
  ["[dateDiff('2026-01-31', '2026-02-28', 'months'), dateDiff('2026-03-15', '2026-01-16', 'months')]", [1, -1]],
  ['[area(plot), distance(stops), distance(stops.0, stops.1), count(stops)]', [6, 5, 5, 2]],
  [{ '-': [{ '*': ['0.1', 3] }, 0.1] }, 0.2],
  ['{"+": [{"var": "a"}, "1"]}', 3],
  ['"a"', 'a'],
])('%j gives %j', (formula, expected) => {
  const result = validate(define(formula, typeof expected === 'string' ? 'string' : 'json'), INPUT, TIME);
  expect(result.ok).toBe(true);
  expect(result.value.r).toEqual(expected);
});

test.each([
  ['1 + grösse', /character 5\). Did you mean “größe”/],
  ['sum(days.huors)', /Did you mean “days.hours”/],
  ['rounds(a)', /Did you mean “round”/],
  ['sum(a 2)', /“2” where “,” or “\)” should be \(at character 7\)/],
  ['a && a', /Did you mean “and”/],
  ['1 < a < 3', /two comparisons/],
  ["a = 'x", /does not close/],
  ['if(a)', /takes 2 or 3/],
  ["dateAdd(today(), 1, 'weeks')", /'days', 'months' or 'years'/],
  ['this + 1', /cycle/],
  ['constructor(a)', /not a function/],
  [`${'('.repeat(999)}1`, /nested more than/],
  [`${'1+'.repeat(9999)}1`, /more than 10000 characters/],
])('mistake %# is explained', (formula, message) => {
  expect(() => define(formula)).toThrow(message);
});

test('a value that is not on offer gets a warning', () => {
  expect(define("'cow' in pets or 'cat' in pets").warnings).toMatchObject([
    { message: expect.stringContaining('cow') },
  ]);
});

test('a row may read a total of its neighbours, and loops are within the budget', () => {
  const share = number('share', { compute: 'x / sum(list.x) / count(list)' });
  const spec = parseDefinition([rows('list', [number('x'), share])]);
  expect(validate(spec, { list: [{ x: 1 }, { x: 3 }] }).value.list[0].share).toBe(0.125);
  const endless = `${'each([1, 2, 3, 4, 5, 6, 7, 8], '.repeat(20)}1${')'.repeat(20)}`;
  expect(validate(define(endless), {}).issues[0].code).toBe('too_large');
});

const ATOMS = [
  '0',
  '1.5',
  '1e300',
  "'it''s'",
  "'2026-01-31'",
  "'days'",
  'true',
  '[]',
  'a',
  'blank',
  '{and}',
  'days',
  'days.hours',
  'pets',
  'plot',
  'stops',
];
const OPERATORS = 'or and = != < >= in + - * / %'.split(' ');
const CALLS =
  'if each coalesce empty sum avg min count all round number concat length upper contains age dateDiff dateAdd area distance'.split(
    ' ',
  );
const { formula: formulas } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(...ATOMS),
    fc.tuple(tie('formula'), fc.constantFrom(...OPERATORS), tie('formula')).map((parts) => `(${parts.join(' ')})`),
    fc.tuple(fc.constantFrom('-', 'not '), tie('formula')).map((parts) => `(${parts.join('')})`),
    fc
      .tuple(fc.constantFrom(...CALLS), fc.array(tie('formula'), { minLength: 1, maxLength: 3 }))
      .map(([name, args]) => `${name}(${args.join(', ')})`),
  ),
}));
const shapeOf = (text) =>
  JSON.stringify(parseFormula(text)[0], (key, value) => (key === 'start' || key === 'end' ? undefined : value));

test('printing and parsing round-trip', () => {
  const roundTrips = (text) => {
    expect(shapeOf(printFormula(parseFormula(text)[0]))).toBe(shapeOf(text));
  };
  roundTrips(String.raw`{a\}b}.0.{c\\} + ‘x"’`);
  fc.assert(fc.property(formulas, roundTrips), { seed: 1, numRuns: 300 });
});

test('any text is refused as a definition, or runs', () => {
  const noise = fc
    .array(fc.constantFrom(...ATOMS, ...OPERATORS, ...CALLS, ...Array.from('()[]{},.\'"\\ 😀')))
    .map((parts) => parts.join(''));
  const property = fc.property(fc.oneof(formulas, noise, fc.string({ unit: 'binary' })), (text) => {
    let spec;
    try {
      spec = define(text);
    } catch (error) {
      return error instanceof DefinitionError;
    }
    const result = validate(spec, INPUT, TIME);
    return !result.ok || JSON.stringify(validate(spec, result.value, TIME).value) === JSON.stringify(result.value);
  });
  expect(fc.check(property, { seed: 1, numRuns: 600 })).toMatchObject({ counterexample: null });
});

test('sums and products of cents are exact', () => {
  const cents = fc.integer({ min: -1e7, max: 1e7 });
  const spec = parseDefinition([number('x'), number('y'), { name: 'r', type: 'json', compute: '[x + y, x * y]' }]);
  const property = fc.property(cents, cents, (x, y) => {
    expect(validate(spec, { x: x / 100, y: y / 100 }).value.r).toEqual([(x + y) / 100, (x * y) / 10_000 + 0]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ["t = '09:00'", true],
  ["'09:00' != t", false],
  ["t <= '09:00'", true],
  ["t > '09:00'", false],
  ["t > '08:59' and t < '09:01'", true],
  ["t in ['08:00', '09:00']", true],
  ["'09:00:01' > '09:00'", true],
])('a time needs no seconds: %s', (compute, expected) => {
  const spec = parseDefinition([
    { name: 't', type: 'time' },
    { name: 'r', type: 'boolean', compute },
  ]);
  expect(validate(spec, { t: '09:00' }).value.r).toBe(expected);
});

test('a date with no quotes is a mistake, not a subtraction', () => {
  expect(() => define('today() > 2030-01-01')).toThrow(
    "needs quotes around the date, as in '2030-01-01' (at character 11)",
  );
  expect(validate(define('2030 - 10 - 10'), {}).value.r).toBe(2010);
});

test('a misspelt row of a matrix is a mistake', () => {
  const grid = { name: 'grid', type: 'matrix', rows: ['food', 'staff'], choices: ['good', 'bad'] };
  const read = (compute) => parseDefinition([grid, { name: 'r', type: 'string', compute }]);
  expect(() => read('grid.fod')).toThrow('Did you mean “food”?');
  expect(validate(read('grid.food'), { grid: { food: 'bad' } }).value.r).toBe('bad');
});
