import { expect, test } from 'vitest';
import { printName } from '../formula.ts';
import { parseDefinition } from '../index.ts';
import * as inspect from '../inspect.ts';

const { checkFormula, contextOf, fieldPaths, fieldsNamed, isSecret, isSensitive, kindOf, outlineOf, rulesOf } = inspect;
const int = (name, more) => ({ name, type: 'int', ...more });
const object = (name, fields, more) => ({ name, type: 'object', fields, ...more });

test('an outline keeps broken fields in their place', () => {
  const throws = { name: 'throws', read: () => JSON.parse('{') };
  const definition = {
    definition: {
      fields: [
        7,
        { name: 'what', type: 'nope', fields: [int('in', { min: 'x', default: 1 })] },
        { name: 'bad', type: 'throws' },
        int('n', { size: '2+', default: 'many' }),
        { name: 'list', type: 'list', item: { type: 'annotation' } },
      ],
    },
  };
  const { all, issues } = outlineOf(definition, [{ types: [throws] }]);
  expect(
    all.map(({ path, kind, fieldType, refused }) => [path.slice(2).join('.'), kind, fieldType?.name, refused[0]]),
  ).toEqual([
    ['0', 'value', undefined, 'type'],
    ['1', 'object', undefined, 'type'],
    ['1.fields.0', 'value', 'int', 'min'],
    ['2', 'value', 'throws', 'type'],
    ['3', 'value', 'int', 'default'],
    ['4', 'list', 'list', 'item'],
    ['4.item', 'note', 'annotation', undefined],
  ]);
  expect(issues).not.toEqual([]);
});

test.each([undefined, null, 'text', 3, { fields: 3 }, { type: 'object' }, { definition: null }])(
  '%j has an outline',
  (given) => {
    expect(outlineOf(given).all).toEqual([]);
  },
);

test('a definition that is too deep has an outline, and an issue', () => {
  const outline = outlineOf(Array.from({ length: 500 }).reduce((fields) => [object('o', fields)], []));
  expect([outline.all.length, outline.issues[0].code]).toEqual([129, 'limit']);
});

test('a rule’s names lead to their fields, though another field is broken', () => {
  const outline = outlineOf([
    { type: 'nope' },
    int('a'),
    object('rows', [int('a'), int('b', { compute: 'a + sum(each(rows, a)) + rows.0.a + sum(rows.a)' })], {
      size: '1+',
    }),
  ]);
  const [{ names }] = rulesOf(outline);
  expect(names.map(({ meaning }) => [meaning.node.field.path.join('.'), ...meaning.rows.values()])).toEqual([
    ['2.fields.0'],
    ['2'],
    ['2.fields.0', 'loop 0'],
    ['2.fields.0', '0'],
    ['2.fields.0', '*'],
  ]);
});

test.each([
  ['n + 1', 'number', []],
  ['[day]', { list: 'date' }, []],
  ['day + 1', 'number', [['wrong_kind', 0]]],
  ['n + m', 'unknown', [['bad_rule', 4]]],
])('%s has a kind', (text, kind, issues) => {
  const found = checkFormula(text, contextOf(outlineOf([int('n'), { name: 'day', type: 'date' }]), undefined, ''));
  expect([found.kind, found.issues.map(({ code, at }) => [code, at])]).toEqual([kind, issues]);
});

test('paths, and the fields that a dotted name may mean', () => {
  const spec = parseDefinition([int('a.b'), { type: 'group', fields: [object('a', [int('b')], { size: '1+' })] }]);
  expect(fieldPaths(spec).map(({ name, groups }) => [name, groups.length])).toEqual([
    ['a.b', 0],
    ['a', 1],
  ]);
  expect([...fieldsNamed(spec, 'a.b')].map(({ path }) => path)).toEqual([['a.b'], ['a', 'b']]);
  expect([...fieldsNamed(spec, 'a.2.b.x')]).toMatchObject([{ path: ['a', 2, 'b'], rest: ['x'] }]);
});

test('what is worked out from a password is secret, and a card’s number is only sensitive', () => {
  const text = (name, more) => ({ name, type: 'string', ...more });
  const { members } = parseDefinition([
    object('login', [{ name: 'pin', type: 'password' }, text('user')]),
    text('far', { defaultFrom: 'near' }),
    text('near', { compute: 'login.pin' }),
    text('open', { compute: 'login.user' }),
    text('card', { autocomplete: 'billing cc-number', size: '2' }),
  ]).root.scope;
  const namesWith = (has) => [...members].flatMap(([name, field]) => (has(field) ? name : []));
  expect([namesWith(isSecret), namesWith(isSensitive)]).toEqual([
    ['far', 'near'],
    ['far', 'near', 'card'],
  ]);
});

test('a plugin’s type says its kind by its scale, and inherits that of the type that it replaces', () => {
  const types = [{ name: 'money', scale: 'number' }, { name: 'date' }];
  const [money, date] = parseDefinition([int('a', { type: 'money' }), int('b', { type: 'date' })], {
    plugins: [{ types }],
  }).root.scope.fields;
  expect([kindOf(money), date.fieldType.scale]).toEqual(['number', 'date']);
});

test.each([
  [['a', 'größe', '0'], 'a.größe.0'],
  [['this', 'this'], '{this}.this'],
  [['and', 'a}b'], '{and}.{a\\}b}'],
])('%j is written %s', (names, written) => expect(printName(names)).toBe(written));
