import { describe, expect, test } from 'vitest';
import { DefinitionError, parseDefinition, toJsonSchema, validate } from '../index.ts';

const v = (name) => ({ var: name });
const int = (name, more) => ({ name, type: 'int', ...more });
const rows = (name, fields, more) => ({ name, type: 'list', item: { type: 'object', fields }, ...more });
const sum = (list, name) => ({ reduce: [v(list), { '+': [v('accumulator'), v(`current.${name}`)] }, 0] });

function clean(fields, input) {
  const spec = parseDefinition(fields);
  const result = validate(spec, input);
  if (!result.ok) return result.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
  expect(validate(spec, result.value).value).toEqual(result.value);
  return result.value;
}

describe('visibleWhen', () => {
  test('a hidden field reads as unanswered, whatever the order of writing', () => {
    const fields = [int('c', { visibleWhen: v('b') }), int('b', { visibleWhen: v('a') }), int('a')];
    expect(clean(fields, { a: 0, b: 1, c: 1 })).toEqual({ a: 0 });
    expect(clean(fields, { a: '1', b: '1', c: '1' })).toEqual({ a: 1, b: 1, c: 1 });
  });

  test('a hidden group hides its fields, and JSON Schema does not require them', () => {
    const fields = [int('a'), { type: 'group', visibleWhen: v('a'), fields: [int('b', { required: true })] }];
    expect(clean(fields, { b: 'x' })).toEqual({});
    expect(clean(fields, { a: 1 })).toEqual(['b: B is required']);
    expect(toJsonSchema(parseDefinition(fields)).required).toEqual([]);
  });

  test('a hidden answer does not wake an optional object', () => {
    const inner = [
      int('needed', { required: true }),
      int('extra', { visibleWhen: v('a') }),
      int('one', { compute: 1 }),
    ];
    expect(clean([int('a'), { name: 'o', type: 'object', fields: inner }], { o: { extra: 1 } })).toEqual({});
  });

  test('a whole name wins over a path, and a sibling over an outer field', () => {
    const outer = [
      int('a.b'),
      { name: 'a', type: 'form', fields: [int('b'), int('near', { compute: v('b') })] },
      int('b'),
    ];
    expect(clean([...outer, int('x', { compute: v('a.b') })], { 'a.b': 1, a: { b: 2 }, b: 3 })).toMatchObject({
      x: 1,
      a: { near: 2 },
    });
  });
});

test('requiredWhen decides, and two fields may wait on each other', () => {
  const fields = [int('a', { requiredWhen: { '!': v('b') } }), int('b', { requiredWhen: { missing: 'a' } })];
  expect(clean({ fields }, {})).toEqual(['a: A is required', 'b: B is required']);
  expect(clean({ fields }, { b: 1 })).toEqual({ b: 1 });
});

describe('compute', () => {
  test('a row may read a total of its neighbours', () => {
    const share = { name: 'share', type: 'number', compute: { '/': [v('cost'), v('total')] } };
    const fields = [rows('rows', [int('cost'), share]), int('total', { compute: sum('rows', 'cost') })];
    expect(clean(fields, { rows: '[{"cost": "1"}, {"cost": 3}]', total: 'x' })).toEqual({
      rows: [
        { cost: 1, share: 0.25 },
        { cost: 3, share: 0.75 },
      ],
      total: 4,
    });
  });

  test('a loop sees its row, then the form', () => {
    const over = { filter: [v('rows'), { '>': [v('n'), v('limit')] }] };
    const fields = [
      int('limit'),
      rows('rows', [int('n'), int('m')]),
      { name: 'ms', type: 'list', compute: { map: [over, v('m')] } },
      int('count', { compute: v('rows.length') }),
    ];
    expect(
      clean(fields, {
        limit: 1,
        rows: [
          { n: 1, m: 5 },
          { n: 2, m: 6 },
        ],
      }),
    ).toMatchObject({ ms: [6], count: 2 });
  });

  test('it is unanswered while a number is lacking, and checked by its type', () => {
    const fields = [int('a', { required: false }), int('half', { compute: { '*': [v('a'), 0.5] } })];
    expect(clean({ fields }, {})).toEqual({});
    expect(clean({ fields }, { a: 1 })).toEqual({ a: 1, half: 1 });
    expect(clean([int('low', { compute: '1 - 2', min: 0 })], {})).toEqual(['low: Low must be 0 or more']);
  });

  test('it reaches only data', () => {
    const fields = [
      { name: 'j', type: 'json' },
      { name: 'x', type: 'string', compute: v('j.constructor.name') },
    ];
    expect(clean(fields, { j: {} })).toEqual({ j: {} });
  });

  test('a chain as long as the form does not overflow the stack', () => {
    const chain = Array.from({ length: 10_000 }, (_, at) => int(`f${at}`, { compute: { '+': [v(`f${at + 1}`), 1] } }));
    expect(clean([...chain, int('f10000')], { f10000: 0 }).f0).toBe(10_000);
  });

  test('a model may add up its own kind', () => {
    const children = { name: 'children', type: 'list', item: { type: 'object', model: 'tree' } };
    const tree = [children, int('size', { compute: { '+': [1, sum('children', 'size')] } })];
    const spec = parseDefinition(tree, { models: { tree } });
    expect(validate(spec, { children: [{ children: [{}] }, {}] }).value.size).toBe(4);
  });
});

test('checks run on answered fields, in the language asked for', () => {
  const checks = [{ rule: { '==': [{ '%': [v(''), 2] }, 0] }, message: { en: 'Must be even', fr: 'Doit être pair' } }];
  const fields = [int('a', { checks }), { name: 'l', type: 'list', item: { type: 'int', checks } }];
  expect(clean(fields, {})).toEqual({});
  expect(clean(fields, { a: 'x', l: [2, 3] })).toEqual(['a: A must be a number', 'l.1: Must be even']);
  expect(validate(parseDefinition(fields), { a: 1 }, { locale: 'fr' }).issues[0].message).toBe('Doit être pair');
});

const deep = Array.from({ length: 100_000 }).reduce((rule) => ({ '!': rule }), true);

test.each([
  [/“agee”.*Did you mean “age”/, [int('age'), int('b', { visibleWhen: v('agee') })]],
  [/“o.y”/, [{ name: 'o', type: 'form', fields: [int('x')] }, int('b', { compute: v('o.y') })]],
  [/“current.y”/, [rows('l', [int('x')]), int('b', { compute: sum('l', 'y') })]],
  [/cycle: “a” → “b” → “a”/, [int('a', { compute: v('b') }), int('b', { visibleWhen: v('a') })]],
  [/cycle/, [{ type: 'group', visibleWhen: v('a'), fields: [int('a')] }]],
  [/cycle/, [rows('l', [int('x', { compute: v('t') })]), int('t', { compute: sum('l', 'x') })]],
  [/“method”, which is not/, [int('a', { compute: { method: [] } })]],
  [/plain text/, [int('a', { compute: { var: { cat: ['a'] } } })]],
  [/looks like JsonLogic/, [int('a', { visibleWhen: '{">": [1, }' })]],
  [/list of \{rule, message\}/, [int('a', { checks: [{ rule: true }] })]],
  [/128 levels/, [int('a', { visibleWhen: deep })]],
])('a definition is refused with %s', (message, fields) => {
  expect(() => parseDefinition(fields)).toThrow(DefinitionError);
  expect(() => parseDefinition(fields)).toThrow(message);
});

const hundred = Array.from({ length: 100 }, (_, index) => index);

test.each([
  ['loops within loops', Array.from({ length: 8 }).reduce((body) => ({ map: [hundred, body] }), 1)],
  ['text that doubles', { reduce: [hundred, { cat: [v('accumulator'), v('accumulator')] }, 'ab'] }],
  ['a list that doubles', { reduce: [hundred, { merge: [v('accumulator'), v('accumulator')] }, [1]] }],
  ['a tree that doubles', { cat: { reduce: [hundred, [v('accumulator'), v('accumulator')], 1] } }],
])('%s is refused rather than run', (_title, compute) => {
  expect(clean([{ name: 'a', type: 'json', compute }], {})).toEqual([': The record is too large to check']);
});
