import { expect, expectTypeOf, test } from 'vitest';
import { createTranslator, parseDefinition, toJsonSchema, validate, type ValuesOf, valueToText } from '../index.ts';
import { markdownToText } from '../internal.ts';

const specOf = (field, types = []) => parseDefinition({ fields: [{ name: 'a', ...field }] }, { plugins: [{ types }] });
const fieldOf = (field, types = []) => specOf(field, types).root.scope.members.get('a');
function outcome(field, a) {
  const result = validate(specOf(field), { a });
  return result.ok ? result.value.a : result.issues.map(({ code, path }) => [code, ...path.slice(1)].join(' ')).join();
}
const MATRIX = {
  type: 'matrix',
  rows: [{ value: 'f', label: 'Food' }, 'room'],
  choices: [{ value: 1, label: 'Bad' }, 2],
};
const RANKING = { type: 'ranking', choices: ['x', 'y'] };

test.each([
  [{ type: 'tel' }, ' +44 (0)20 7946 0958 ', '+44 (0)20 7946 0958'],
  [{ type: 'phone' }, '０３ー１２３４ー５６７８ EXT 12', '03-1234-5678 EXT 12'],
  ...['123', '12+345', '1234567890123456', '12\n34', 12_345].map((input) => [{ type: 'phone' }, input, 'not_phone']),
  [{ type: 'colour' }, '#AbC', '#aabbcc'],
  [{ type: 'color' }, '#abcd', 'not_color'],
  [{ type: 'consent' }, 'true', true],
  [{ type: 'consent' }, 'false', 'required'],
  [{ type: 'consent', required: false, default: false }, false, undefined],
  [{ type: 'object', required: false, fields: [{ name: 'b', type: 'consent' }] }, { b: false }, undefined],
  [{ type: 'rating', min: 0, max: 10 }, '0', 0],
  [{ type: 'rating' }, 6, 'too_high'],
  [MATRIX, { room: '2', f: 1, gone: 1 }, { f: 1, room: 2 }],
  [MATRIX, { f: 1 }, 'row_unanswered room'],
  [{ ...MATRIX, requiredWhen: { '==': [1, 1] } }, { f: 1 }, 'row_unanswered room'],
  [{ ...MATRIX, required: false }, { f: 1, room: null }, { f: 1 }],
  [{ ...MATRIX, required: false }, { f: 3 }, 'row_unanswered f'],
  [{ ...MATRIX, required: false }, {}, undefined],
  [RANKING, 'y,x', ['y', 'x']],
  [RANKING, ['y'], 'not_ranking'],
  [RANKING, [], 'required'],
  [{ type: 'enum', choices: ['tea'], other: true }, ' cocoa ', 'cocoa'],
  [{ type: 'choices', choices: ['tea'], other: true }, ['tea', 'a, b'], ['tea', 'a, b']],
  [{ type: 'choices', choices: ['tea'], other: true }, ['a', 'b'], 'many_others'],
  [{ type: 'choices', choices: ['tea'], other: true }, [' '], 'not_choice'],
  [{ type: 'number', currency: 'eur' }, 1.255, 'too_many_decimals'],
  [{ type: 'number', currency: 'JPY' }, 1.5, 'not_integer'],
  [{ type: 'number', decimals: 2 }, 1e-7, 'too_many_decimals'],
  [{ type: 'number', decimals: 2, compute: { '+': [-1.005, 0] } }, undefined, -1.01],
  [{ type: 'number', decimals: 2, compute: { '+': [-0.001, 0] } }, undefined, 0],
  [{ type: 'number', step: 0.1 }, 1_000_000.3, 1_000_000.3],
  [{ type: 'number', step: 0.1, default: 0.35 }, 0.35, 'not_multiple'],
  [{ type: 'range', min: 1, max: 9, step: 2 }, 4, 'off_step'],
  [{ type: 'range', min: 1, max: 9, step: '2' }, 5, 5],
])('%j given %j gives %j', (field, input, expected) => {
  expect(outcome(field, input)).toEqual(expected);
});

test.each([
  [{ type: 'number', currency: 'EUR' }, 1234.5, '€1,234.50'],
  [{ type: 'number', decimals: 1, unit: { en: 'kg' } }, 2, '2.0\u00A0kg'],
  [{ type: 'rating' }, 4, '4 out of 5'],
  [{ type: 'consent' }, true, 'Yes'],
  [MATRIX, { room: 2, f: 1 }, 'Food: Bad; room: 2'],
  [RANKING, ['y', 'x'], 'y, x'],
])('%j reads %j as %s', (field, value, text) => {
  expect(valueToText(fieldOf(field), value, createTranslator())).toBe(text);
});

test.each(
  Object.entries({ width: 300, collapsed: 'a', markdown: 1, step: 'any', unit: 5, currency: '€', decimals: -1 }),
)('a %s that cannot be read warns, and stays', (name, value) => {
  const field = { type: 'number', [name]: value };
  expect(specOf(field).warnings).toMatchObject([{ path: ['fields', 0, name], code: 'ignored_property' }]);
  expect([fieldOf(field).properties[name], outcome(field, 1.234)]).toEqual([value, 1.234]);
});

test('a plugin keeps its type’s name, its alias and its parameters', () => {
  const own = { name: 'stars', aliases: ['rating'], parameters: [{ name: 'width' }] };
  expect(fieldOf({ type: 'rating' }, [own]).fieldType).toBe(own);
  expect(specOf({ type: 'stars', width: 3 }, [own]).warnings).toEqual([]);
  expect(fieldOf({ type: 'phone' }, [{ name: 'phone' }]).fieldType).toEqual({ name: 'phone' });
});

test('markdown passes inward, and messages and schemas use the plain text', () => {
  const label = 'The **[terms](/a_(b))**';
  const fields = [
    { name: 'a', type: 'consent', label },
    { name: 'b', type: 'consent', label, markdown: false },
  ];
  const spec = parseDefinition({ markdown: true, fields: [{ type: 'group', fields }] });
  expect(validate(spec, {}).issues.map(({ message }) => message)).toEqual([
    'The terms is required',
    `${label} is required`,
  ]);
  expect(toJsonSchema(spec).properties.a.title).toBe('The terms');
});

test.each([
  ['**a *b* c** _d_', 'a b c d'],
  ['snake_case_name, 2 * 3 * 4', 'snake_case_name, 2 * 3 * 4'],
  ['`*a*` \\*b\\*', '*a* *b*'],
  ['Hi {{ {a b} }}\n\n- one', 'Hi … one'],
])('%j is plainly %j', (markdown, text) => {
  expect(markdownToText(markdown)).toBe(text);
});

test('the values have types', () => {
  const definition = [
    { name: 'm', type: 'matrix', rows: ['a'], choices: [1, 2], required: true },
    { name: 'r', type: 'ranking', choices: ['x', 'y'] },
    { name: 'c', type: 'consent' },
  ] as const;
  expectTypeOf<ValuesOf<typeof definition>>().toEqualTypeOf<{ m: Record<'a', 1 | 2>; r?: ('x' | 'y')[]; c?: true }>();
  expect(validate(parseDefinition(definition), { m: { a: 1 } }).ok).toBe(true);
});
