import { parseDefinition, validate } from '@formwork/spec';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { definitionAndRecord } from '../../../spec/src/testing/arbitraries.ts';
import { differences, load } from '../testing/load.ts';
import { entriesOf, restore } from './drafts/saved-draft.ts';
import { addRow, moveRow, removeRow } from './rows.ts';

const RUNS = { seed: 20_302, numRuns: 600 };

/** Blank text in a field that must be answered is valid in the Walls style, but a form asks for an answer there. */
const asksForMore = (form) =>
  form.shown().some(({ field, isRequired, rawValue }) => isRequired && field.keepsBlank && rawValue?.trim?.() === '');

const loadedForms = definitionAndRecord
  .map(([definition, input]) => {
    const spec = parseDefinition(definition);
    return { definition, spec, record: validate(spec, input).value };
  })
  .filter(({ spec, record }) => record && Object.keys(record).length > 0 && !asksForMore(load(spec, record)))
  .map(({ definition, record }) => ({ definition, record }));

test('a valid record that is not touched comes back as it was loaded', () => {
  fc.assert(
    fc.property(loadedForms, ({ definition, record }) => {
      expect(differences(load(parseDefinition(definition), record).submit(), record)).toEqual([]);
    }),
    RUNS,
  );
});

test('editing one field changes that path and no other', () => {
  const EDITS = { string: 'edited', text: 'edited', int: 77, number: 77, email: 'edited@example.org', regex: '77' };
  fc.assert(
    fc.property(loadedForms, fc.nat(), ({ definition, record }, pick) => {
      const form = load(parseDefinition(definition), record);
      const answered = form
        .shown()
        .filter(({ field, rawValue }) => field.type in EDITS && rawValue !== undefined && rawValue !== '');
      fc.pre(answered.length > 0);
      const state = answered[pick % answered.length];
      form.store.change(state, EDITS[state.field.type]);
      expect(differences(form.submit(), record)).toEqual([state.path.map(String)]);
    }),
    { ...RUNS, numRuns: 150 },
  );
});

const text = (name, more) => ({ name, type: 'string', ...more });
const ROWS = [text('title'), { name: 'rows', type: 'list', item: { type: 'object', fields: [text('a'), text('b')] } }];

test.each([
  ['blank text', [text('a'), text('b')], { a: '', b: ' ' }],
  ['null', [text('a'), { name: 'o', type: 'object', fields: [text('b')] }], { a: null, o: null }],
  ['keys that have no field', ROWS, { id: 7, rows: [{ a: 'x', id: 8 }] }],
  ['an empty row', ROWS, { rows: [{}] }],
  ['a blank row', [text('a', { size: '1+' })], { a: ['x', ''] }],
  ['only a blank row', [text('a', { size: '1+' })], { a: [''] }],
  ['spaces that the type would trim', [{ name: 'a', type: 'email' }], { a: ' a@example.org' }],
  [
    'an open ring',
    [{ name: 'a', type: 'polygon' }],
    {
      a: [
        [
          [0, 0],
          [1, 0],
          [1, 1],
        ],
      ],
    },
  ],
])('%s comes back, also when another field is edited', (_, fields, record) => {
  const form = load(parseDefinition([...fields, text('other')]), record);
  expect(form.submit()).toStrictEqual(record);
  form.store.change(form.shown().at(-1), 'x');
  expect(form.submit()).toStrictEqual({ ...record, other: 'x' });
});

test('what is sent is still checked and typed', () => {
  const fields = [
    { name: 'n', type: 'int' },
    { name: 'm', type: 'int' },
    { name: 'e', type: 'email' },
  ];
  expect(load(parseDefinition(fields), { n: '3', m: '', e: '' }).submit()).toStrictEqual({ n: 3 });
  expect(load(parseDefinition([text('a', { required: true })]), { a: '' }).submit()).toMatchObject([
    { code: 'required' },
  ]);
  expect(load(parseDefinition([text('a', { minLength: 2 }), text('b')]), { a: '', b: '' }).submit()).toStrictEqual({
    b: '',
  });
});

test('rules still hide and compute', () => {
  const fields = [
    text('a'),
    text('b', { visibleWhen: { var: 'a' } }),
    text('c', { compute: { cat: [{ var: 'a' }, '!'] } }),
  ];
  expect(load(parseDefinition(fields), { b: 'hidden', c: 'stale' }).submit()).toStrictEqual({ c: '!' });
});

const record = {
  rows: [
    { id: 1, a: 'x', b: null },
    { id: 2, a: 'y', b: '' },
    { id: 3, a: 'z' },
  ],
};

function rearrange(form) {
  const [list] = form.shown('list');
  moveRow(form.store, list, 0, 1);
  removeRow(form.store, list, 2);
  addRow(form.store, list);
  form.store.change(list.children[2].children[0], 'new');
}

test('a row takes its blanks and its id with it, and a new row takes nobody’s', () => {
  const form = load(parseDefinition(ROWS), record);
  rearrange(form);
  expect(form.submit()).toStrictEqual({ rows: [record.rows[1], record.rows[0], { a: 'new' }] });
});

test('so does a row in a draft', () => {
  const [first, second] = [load(parseDefinition(ROWS), record), load(parseDefinition(ROWS), record)];
  rearrange(first);
  restore(second.store, JSON.parse(JSON.stringify(entriesOf(first.store))));
  expect(second.submit().rows.map(({ id, a }) => [id, a])).toEqual([
    [2, 'y'],
    [1, 'x'],
    [undefined, 'new'],
  ]);
});
