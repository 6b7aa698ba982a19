import { expect, test } from 'vitest';
import { parseDefinition, toJsonSchema, validate } from '../index.ts';

const n = { name: 'n', type: 'number', required: false };
const rows = { name: 'rows', type: 'list', item: { type: 'int' }, rowsFrom: 'n' };
const outcome = (definition, input) => {
  const result = validate(parseDefinition(definition), input);
  return result.ok ? result.value : result.issues.map(({ path, code }) => `${path.join('.')} ${code}`);
};

test.each([
  [[n, rows], {}, {}],
  [[n, rows], { n: -2, rows: [] }, { n: -2, rows: [] }],
  [[n, rows], { n: 1.9, rows: '[4]' }, { n: 1.9, rows: [4] }],
  [[n, rows], { n: 1 }, ['rows too_few']],
  [[n, rows], { rows: [1] }, ['rows too_many']],
  [[n, rows], { n: 1001, rows: Array(1001).fill(1) }, ['rows too_many']],
  [[n, rows], { n: 1, rows: 'many' }, ['rows not_list']],
  [{ fields: [n, rows] }, {}, { rows: [] }],
  [[n, { ...rows, rowsFrom: 2 }], { rows: [1, 2] }, { rows: [1, 2] }],
  [[n, { name: 'rows', type: 'int', size: '3-', rowsFrom: 'n' }], { n: 4, rows: [1, 2, 3] }, ['rows too_many']],
  [[{ ...n, type: 'string' }, rows], { n: 'a,b', rows: [1, 2] }, { n: 'a,b', rows: [1, 2] }],
  [[n, { ...rows, visibleWhen: 'n > 5' }], { n: 1, rows: [1, 2] }, { n: 1 }],
])('rowsFrom, case %#', (definition, input, expected) => {
  expect(outcome(definition, input)).toEqual(expected);
});

test.each([
  [{ ...rows, rowsFrom: 'length(rows) + 1' }, 'ignored_property', /in a cycle/],
  [{ ...rows, rowsFrom: 'n > 1' }, 'wrong_kind', /needs a number/],
  [{ ...rows, rowsFrom: 'm' }, 'ignored_property', /not a known field/],
  [{ name: 's', type: 'string', rowsFrom: 'n' }, 'ignored_property', /needs a list/],
  [{ name: 's', type: 'boolean', defaultFrom: 'n' }, 'wrong_kind', /never a yes or no/],
  [{ name: 's', type: 'number', defaultFrom: 'n', compute: 'n' }, 'ignored_property', /computed/],
  [{ name: 's', type: 'number', resetOn: [] }, 'ignored_property', /must be a formula/],
  [{ type: 'annotation', resetOn: 'n' }, 'ignored_property', /holds a value/],
])('%j only gets a warning', (field, code, message) => {
  expect(parseDefinition([n, field]).warnings).toMatchObject([{ code, message: expect.stringMatching(message) }]);
});

test('a ranking is of the choices that are on offer, for other rules too', () => {
  const definition = [
    n,
    { name: 'order', type: 'ranking', choices: [1, 2, 3], choicesWhen: 'choice != n' },
    { name: 'best', type: 'int', compute: 'at(order, 0)' },
  ];
  expect(outcome(definition, { n: 2, order: [3, 1] })).toEqual({ n: 2, order: [3, 1], best: 3 });
  expect(outcome(definition, { n: 2, order: [3, 2] })).toEqual(['order not_choice']);
  expect(outcome(definition, { n: 2, order: [3] })).toEqual(['order not_ranking']);
  expect(toJsonSchema(parseDefinition(definition)).properties.order.minItems).toBe(1);
});
