import { validate } from '@formwork/spec';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addRow, moveRow, removeRow } from '../../react/src/state/rows.ts';
import { differences, load } from '../../react/src/testing/load.ts';
import { fromJsonSchema } from './index.ts';
import { schemaAndRecord } from './testing/arbitraries.ts';

const RUNS = { seed: 20_303, numRuns: 400 };

const isMarked = (value) => typeof value === 'string' && value.startsWith('#');

function forAllLoaded(check) {
  fc.assert(
    fc.property(schemaAndRecord, fc.nat(), ({ schema, record }, pick) => {
      const spec = fromJsonSchema(schema);
      expect(validate(spec, record)).toMatchObject({ ok: true });
      check(load(spec, record), record, pick);
    }),
    RUNS,
  );
}

test('a valid record that is not touched comes back as it was loaded', () => {
  forAllLoaded((form, record) => expect(form.submit()).toStrictEqual(record));
});

test('editing one field changes that path and no other', () => {
  forAllLoaded((form, record, pick) => {
    const answered = form.shown().filter(({ rawValue }) => isMarked(rawValue));
    fc.pre(answered.length > 0);
    const state = answered[pick % answered.length];
    const before = state.rawValue;
    form.store.change(state, 'edited');
    const sent = form.submit();
    const at = (whole) => (path) => path.reduce((part, key) => part?.[key], whole);
    expect(differences(sent, record).map((path) => [at(record)(path), at(sent)(path)])).toEqual([[before, 'edited']]);
  });
});

test('the branch on screen is the one that the data fits', () => {
  forAllLoaded((form, record) => {
    const shown = form
      .shown()
      .map(({ rawValue }) => rawValue)
      .filter(isMarked);
    expect(shown.toSorted()).toEqual((JSON.stringify(record).match(/#\d+/g) ?? []).toSorted());
  });
});

const text = { type: 'string' };
const withOther = (v, more) => fromJsonSchema({ type: 'object', properties: { v, other: text }, ...more });
const ROW = { type: 'object', properties: { x: text } };

test.each([
  ['blank rows', { type: 'array', items: text }, ['x', '']],
  ['one blank row', { type: 'array', items: text }, ['']],
  ['blank text in a map that takes null', { additionalProperties: { type: ['string', 'null'] } }, { k: '' }],
  ['an empty key', { additionalProperties: text }, { '': 'x' }],
  ['an empty row', { type: 'array', items: ROW }, [{}]],
  ['a null row', { type: 'array', items: { ...ROW, type: ['object', 'null'] } }, [{ x: 'a' }, null]],
  ['OpenAPI’s nullable reference', { nullable: true, allOf: [{ $ref: '#/$defs/row' }] }, null],
])('%s comes back, also when another field is edited', (_, schema, v) => {
  const form = load(withOther(schema, { $defs: { row: ROW }, required: v === null ? ['v'] : [] }), { v });
  expect(form.submit()).toStrictEqual({ v });
  form.store.change(form.shown().at(-1), 'x');
  expect(form.submit()).toStrictEqual({ v, other: 'x' });
});

test('rows keep their own blanks as others are moved, removed and added', () => {
  const v = [{ x: 'a' }, null, { x: '' }, {}];
  const form = load(withOther({ type: 'array', items: { ...ROW, type: ['object', 'null'] } }), { v });
  const [list] = form.shown('list');
  moveRow(form.store, list, 1, 0);
  removeRow(form.store, list, 3);
  addRow(form.store, list);
  form.store.change(list.children[3].children[0], 'new');
  expect(form.submit()).toStrictEqual({ v: [null, { x: 'a' }, { x: '' }, { x: 'new' }] });
});

test('an empty row that is removed stays away', () => {
  const form = load(withOther({ type: 'array', items: ROW }), { v: [{}], other: 'x' });
  removeRow(form.store, form.shown('list')[0], 0);
  expect(form.submit().v ?? []).toEqual([]);
});

test('what the schema refuses and no control can show gives way to the form’s own value', () => {
  const properties = { a: { type: 'string', minLength: 1 }, b: text, fixed: { const: 2 }, ticked: { type: 'boolean' } };
  const spec = fromJsonSchema({ properties, required: ['fixed', 'ticked'] });
  expect(load(spec, { a: '', b: '', fixed: 1 }).submit()).toStrictEqual({ b: '', fixed: 2, ticked: false });
});

test('a value does not follow its key into another branch, whose field is empty', () => {
  const branch = (title) => ({ properties: { note: { ...text, title } } });
  const schema = {
    properties: { k: { enum: ['a', 'b'] } },
    if: { properties: { k: { const: 'a' } } },
    then: branch('A'),
    else: branch('B'),
  };
  const form = load(fromJsonSchema(schema), { k: 'a', note: 'x' });
  form.store.change(form.shown()[0], 'b');
  expect(form.submit()).toEqual({ k: 'b', note: form.shown()[1].rawValue });
});
