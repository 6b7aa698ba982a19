import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSpec } from '../definition/read-spec.ts';
import { compileFormula } from '../formula/compile.ts';
import { FUNCTIONS } from '../formula/functions.ts';
import { parseFormula } from '../formula/parse.ts';
import { fieldTypes, parseDefinition, validate } from '../index.ts';
import { checkFormula } from './check-formula.ts';
import { SIGNATURES } from './signatures.ts';

const choices = [{ value: 'a', price: 1 }, 'b'];
const FIELDS = [
  ...Object.entries({ n: 'number', s: 'string', b: 'boolean', d: 'date', dt: 'datetime', t: 'time', j: 'json' }).map(
    ([name, type]) => ({ name, type }),
  ),
  { name: 'one', type: 'enum', choices },
  { name: 'many', type: 'choices', choices },
  { name: 'grid', type: 'matrix', rows: ['x', 'y'], choices: [1, 2] },
  {
    name: 'rows',
    type: 'list',
    item: {
      type: 'object',
      fields: [
        { name: 'k', type: 'int' },
        { name: 'tags', type: 'choices', choices },
      ],
    },
  },
];
const INPUT = {
  n: 2,
  s: '12',
  b: true,
  d: '2030-01-31',
  dt: '2030-01-31T10:00:00',
  t: '09:00:00',
  j: [1],
  one: 'a',
  many: ['a', 'b'],
  grid: { x: 1 },
  rows: [{ k: 1, tags: ['a'] }, { k: 2 }],
};
const define = (compute, type = 'json') => parseDefinition([...FIELDS, { name: 'r', type, compute }]);

test.each([
  ['one * n', 'needs a number, and is given text (at character 1). Use a column such as one.price, or number(…)'],
  ["many = 'a'", "Use 'a' in many"],
  ["d > '31/12/2029'", "Write it like '2029-12-31'"],
  ["t in ['9.30']", "Write it like '09:30'"],
  ['t - t', 'Use dateDiff'],
  ['rows.k * 2', 'Use sum'],
  ['sum(many)', 'many.price'],
  ["n = '1'", 'compares a number with text'],
  ['d < t', 'compares a date with a time'],
  ["'a' in s", 'Use contains'],
  ["many in ['a']", 'any(each('],
  ['upper(n)', 'needs text'],
  ["dateAdd(t, 1, 'days')", 'needs a date'],
  ['one.prise', 'Did you mean “price”?'],
  ["one = 'c'", 'not one of the choices'],
  ["one = 'A'", 'Did you mean “a”?'],
  ['grid.x = 3', 'not one of the choices'],
  ["many = 'z'", "Use 'z' in many"],
  ["one = 'a' or 'b'", 'use … in'],
  ["d = ''", 'Use empty'],
  ['one.x.price', 'not a part of “one”'],
  ["formatDate(d, 'dd/mm/yyyy')", 'in that letter case'],
  ["dateDiff(t, dt, 'hours')", 'from a time to a date-time'],
  ["dateDiff('24/10/2026', d, 'days')", '2026-10-24'],
  ['n * 2', 'never text', 'string'],
  ['n > 1', 'gives a yes or no, which is never a number', 'number'],
  ['1 + n / 2', 'round(…)', 'int'],
])('%s gets one warning: %s', (formula, message, type) => {
  expect(define(formula, type).warnings).toMatchObject([{ message: expect.stringContaining(message) }]);
});

test.each([
  ['j * 2 + many.length + rows.length + grid.x + sum(grid) + one.price'],
  ["dt >= d and s = d and t < '12:00' and many = ['a'] and 'a' in rows.tags"],
  ['sum(each(many, this.price)) + sum(each(rows.k, this * 2)) + sum(rows.tags.price)'],
  ["any(each(many, this = 'a')) and any(each(rows, 'a' in tags))"],
  ['round(n / 2)', 'int'],
  ['s', 'date'],
])('%s gets none', (formula, type) => {
  expect(define(formula, type).warnings).toEqual([]);
});

test.each(["t < '24:00'", "d <= '2030-02-31'", "d > '2030'", "n != ''"])('%s works, and is only doubted', (formula) => {
  const spec = define(formula);
  expect([spec.warnings.map(({ code }) => code), validate(spec, INPUT).value.r]).toEqual([['doubtful_rule'], true]);
});

test('another type’s property gets a warning, unless a widget may want it', () => {
  const warningsOf = (more) => parseDefinition([{ name: 's', type: 'string', regex: 'a', ...more }]).warnings;
  expect(warningsOf()).toMatchObject([{ path: [0, 'regex'], message: expect.stringContaining('such as “regex”') }]);
  expect(warningsOf({ widget: 'mask' })).toEqual([]);
});

test('without advice, a definition has the same mistakes and results', () => {
  const definition = [...FIELDS, { name: 'r', type: 'int', compute: 'n / 4', lable: 'R' }];
  expect(readSpec(definition, {}).warnings).toEqual([]);
  expect(validate(readSpec(definition, {}), INPUT)).toEqual(validate(parseDefinition(definition), INPUT));
  expect(() => readSpec([{ name: 'a', type: 'strng' }], {})).toThrow('Unknown type');
});

test('every function has a signature, and every type a description', () => {
  expect(Object.keys(FUNCTIONS).filter((name) => !SIGNATURES.has(name))).toEqual([
    'each',
    'lookup',
    'dateDiff',
    'dateAdd',
  ]);
  expect([...fieldTypes().values()].filter(({ description }) => !description)).toEqual([]);
  expect(define('1').root.scope.members.get('n').fieldType).toBe(fieldTypes().get('number'));
});

const ATOMS =
  "1 0 'a' 'hours' 'days' true n s b d dt t j one one.price one.label many many.price grid grid.x rows.k rows.tags rows.tags.price rows.0.k".split(
    ' ',
  );
const { formula: formulas } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...ATOMS),
    fc
      .tuple(tie('formula'), fc.constantFrom('+', '/', '=', '<', 'in', 'and'), tie('formula'))
      .map((parts) => `(${parts.join(' ')})`),
    fc.array(tie('formula'), { maxLength: 2 }).map((items) => `[${items.join()}]`),
    tie('formula').map((list) => `each(${list}, this)`),
    fc
      .tuple(tie('formula'), fc.constantFrom("'days'", "'hours'", 's'))
      .map(([from, unit]) => `dateAdd(${from}, n, ${unit})`),
    fc
      .constantFrom(...Object.entries(FUNCTIONS).filter(([name]) => SIGNATURES.has(name) && name !== 'matches'))
      .chain(([name, [min, max]]) =>
        fc
          .array(tie('formula'), { minLength: min, maxLength: Math.min(max, 3) })
          .map((args) => `${name}(${args.join()})`),
      ),
  ),
}));
const SHAPES = { date: /^\d{4}-\d\d-\d\d$/, datetime: /^\d{4}-\d\d-\d\dT/, time: /^\d\d:\d\d:\d\d$/, text: /^/ };

function isOfKind(value, kind) {
  if (value === null || value === undefined || kind === 'unknown') return true;
  if (kind.list) return Array.isArray(value) && value.every((entry) => isOfKind(entry, kind.list));
  return SHAPES[kind] ? typeof value === 'string' && SHAPES[kind].test(value) : typeof value === kind;
}

test('a formula with no warning never gives a value of another kind', () => {
  const { root } = parseDefinition(FIELDS);
  const seen = new Set();
  const property = fc.property(formulas, (text) => {
    let hasWarned = false;
    const place = { around: { scope: root.scope }, meter: { spend() {} }, warn: () => (hasWarned = true) };
    const [formula] = parseFormula(text);
    let rule;
    try {
      rule = compileFormula(formula, place);
    } catch {
      return true;
    }
    const kind = checkFormula(formula, place);
    if (hasWarned) return true;
    const values = rule.inputs.map(({ selection }) => INPUT[selection.field.name]);
    const value = rule.evaluate(values, { spend() {}, clock: (at = 0) => new Date(at).toISOString().slice(0, 19) });
    if (value !== undefined) seen.add(kind.list ? 'list' : kind);
    return isOfKind(value, kind);
  });
  expect(fc.check(property, { seed: 1, numRuns: 5000 })).toMatchObject({ counterexample: null });
  expect(seen).toEqual(new Set(['number', 'text', 'boolean', 'date', 'datetime', 'time', 'list', 'unknown']));
});
