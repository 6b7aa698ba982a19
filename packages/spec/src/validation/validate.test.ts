import { expect, test, vi } from 'vitest';
import { parseDefinition, validate, validateAsync } from '../index.ts';

const check = (field, v, options) => validate(parseDefinition([{ name: 'v', ...field }]), { v }, options);
const deep = (levels) => JSON.parse('['.repeat(levels) + ']'.repeat(levels));

test('blank text is an answer in the Walls style, except to a form', () => {
  expect(check({ type: 'string', required: true }, '').value).toEqual({ v: '' });
  expect(check({ type: 'string', required: true }, '', { blankIsMissing: true }).issues[0].code).toBe('required');
});

test.each([
  [{ type: 'number' }, '0.10000000000000001', 0.1],
  [{ type: 'int' }, '+007', 7],
  [{ type: 'choices', choices: ['a,b', 'a'] }, 'a,b', ['a,b']],
  [{ type: 'choices', choices: [{ value: 1 }, { value: true }] }, '1,true', [1, true]],
  [{ type: 'datetime', max: '2020-01-01T10:00Z' }, '2020-01-01T11:00+02:00', '2020-01-01T11:00:00+02:00'],
  [{ type: 'triple-pattern' }, { s: ' _:b ', p: ':in', o: ' a ' }, { s: '_:b', p: ':in', o: ' a ' }],
  [{ type: 'object', fields: [{ name: 'a', type: 'int' }] }, {}, {}],
  [{ type: 'object', fields: [{ name: 'a', type: 'int', required: true }] }, { a: '' }, undefined],
  [{ type: 'form', fields: [{ name: 'a', type: 'int' }] }, '{"a": "1"}', { a: 1 }],
])('%j reads %j as %j', (field, input, clean) => {
  expect(check(field, input).value).toEqual({ v: clean });
});

test.each([
  [{ type: 'number' }, '0.12345678901234567891', 'too_precise'],
  [{ type: 'number' }, '1e-400', 'too_precise'],
  [{ type: 'json' }, '{"id": 9007199254740993}', 'too_precise'],
  [{ type: 'json' }, '"text"', 'not_json'],
  [{ type: 'json' }, { when: new Date(0) }, 'not_json'],
  [{ type: 'filepath' }, 'C:\\a', 'path_windows'],
  [{ type: 'url' }, 'http://1.2', 'not_url'],
  [{ type: 'uri' }, 'http://a/{{ ?s ?p ?o }}', 'not_uri'],
  [{ type: 'choices', choices: ['a'] }, ['a', 'a'], 'repeated_choice'],
  [{ type: 'date', min: '2020-01-02' }, '2020-01-01', 'too_early'],
  [
    { type: 'polygon' },
    [
      [
        [0, 0],
        [1, 1],
        [0, 0],
      ],
    ],
    'short_ring',
  ],
])('%j refuses %j as %s', (field, input, code) => {
  expect(check(field, input).issues[0].code).toBe(code);
});

test.each([
  [String.raw`\w+\Z`, 'zoë', 'a b'],
  [String.raw`[\w\-.]+\@x`, 'a-b.c@x', 'a+b@x'],
  [String.raw`(?P<c>.)(?P=c)$`, 'aa\n', 'ab'],
  [String.raw`\Aa{,2}]{$`, 'aa]{', 'aaa]{'],
  [String.raw`[]a-c-]+\Z`, ']b-', 'd'],
  [String.raw`(?=.*\d)(?!x).{3}`, 'ab1', 'xb1'],
  ['(?x) a b # why\n c', 'abc', 'a b c'],
  ['b|a', 'a', 'ca'],
])('the pattern %s matches as in Python', (regex, good, bad) => {
  expect([good, bad].map((text) => check({ type: 'regex', regex }, text).ok)).toEqual([true, false]);
});

test('messages name the field, and a row by its number', () => {
  expect(check({ type: 'int', label: 'Age', min: 18, size: '2' }, [20, 3]).issues[0].message).toBe(
    'Age 2 must be 18 or more',
  );
  expect(check({ type: 'json' }, '{\n  "a": 1,\n}').issues[0].message).toBe(
    'V is not valid JSON: look at line 2, column 9',
  );
});

test('warnings come with a valid result', () => {
  const codes = (result) => result.warnings.map(({ code }) => code);
  expect(
    codes(
      check({ type: 'polygon' }, [
        [
          [0, 0],
          [2, 2],
          [2, 0],
          [0, 2],
        ],
      ]),
    ),
  ).toEqual(['self_crossing']);
  expect(codes(check({ type: 'uri' }, '{{.Graph}}'))).toEqual(['template']);
  expect(check({ type: 'form', fields: [] }, { x: 1 })).toMatchObject({
    ok: true,
    warnings: [{ path: ['v', 'x'], code: 'unknown_key' }],
  });
});

test('autonow fills an unanswered date', () => {
  vi.useFakeTimers({ now: new Date(2030, 5, 21, 19, 30) });
  expect(check({ type: 'datetime', autonow: true, required: true }).value).toEqual({ v: '2030-06-21T19:30:00' });
  vi.useRealTimers();
});

test('values past the limits are refused', () => {
  const cyclic = { type: 'GeometryCollection' };
  cyclic.geometries = [cyclic, cyclic];
  const wide = {
    type: 'list',
    item: { type: 'object', fields: Array.from({ length: 5000 }, (_, index) => ({ name: `f${index}`, type: 'int' })) },
  };
  expect(check({ type: 'json' }, deep(128)).ok).toBe(true);
  expect(check({ type: 'json' }, deep(100_000)).issues[0].code).toBe('too_deep');
  expect(check({ type: 'geojson' }, cyclic).issues[0].code).toBe('too_deep');
  expect(check({ type: 'list' }, Array(100_001).fill(0)).issues[0].code).toBe('too_many');
  expect(check(wide, Array(100_000).fill({})).issues[0].code).toBe('too_large');
});

test('validateAsync asks the source once for each model', async () => {
  const spec = parseDefinition([
    { name: 'one', type: 'oneof', model: 'm' },
    { name: 'many', type: 'anyof', model: 'm' },
  ]);
  const lookup = vi.fn(async () => [{ value: 'a', label: 'A' }]);
  const { issues } = await validateAsync(spec, { one: 'a', many: ['a', 'b'] }, { source: { lookup } });
  expect(issues).toEqual([{ path: ['many'], code: 'no_record', message: 'Many refers to “b”, which does not exist' }]);
  expect(lookup.mock.calls.map(([model, ids]) => [model, ids])).toEqual([['m', ['a', 'b']]]);
});
