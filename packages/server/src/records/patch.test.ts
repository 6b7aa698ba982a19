import { expect, test } from 'vitest';
import { serverFor } from '../testing/harness.ts';

const { call, model } = serverFor('sqlite');
const text = (name, more) => ({ name, type: 'string', required: false, ...more });
const object = (name, ...fields) => ({ name, type: 'object', required: false, fields });
const rows = (name, ...fields) => ({ name, type: 'list', required: false, item: { type: 'object', fields } });

/** Stores a record, changes the definition to a Walls one, and gives what a PATCH then leaves. */
async function patched(before, record, after, patch) {
  const path = await model(before, { records: [{ ...record, id: 'r' }] });
  await call('PUT', `${path}/definition`, { body: after });
  expect((await call('PATCH', `${path}/records/r`, { body: patch })).json).toEqual({ id: 'r' });
  const { id: _, ...values } = (await call('GET', `${path}/records/r`)).json;
  return values;
}

const WIDE = [text('name'), object('addr', text('city'), text('zip')), rows('pets', text('kind'), text('chip'))];
const NARROW = [text('name'), object('addr', text('city')), rows('pets', text('kind'))];
const pets = [
  { kind: 'cat', chip: '1' },
  { kind: 'dog', chip: '2' },
];
const RECORD = { name: 'A', addr: { city: 'Lyon', zip: '69' }, pets };

test.each([
  ['another field', { name: 'B' }, { name: 'B' }],
  ['the object that held it', { addr: { city: 'Metz' } }, { addr: { city: 'Metz', zip: '69' } }],
  ['null in its place', { addr: { city: 'Metz', zip: null } }, { addr: { city: 'Metz' } }],
  ['null for the object', { addr: null }, { addr: undefined }],
  ['rows in another order', { pets: [{ kind: 'dog' }, { kind: 'cat' }] }, { pets: pets.toReversed() }],
  [
    'a row edited in place',
    { pets: [{ kind: 'lynx' }, { kind: 'dog' }] },
    { pets: [{ kind: 'lynx', chip: '1' }, pets[1]] },
  ],
  ['one row for another', { pets: [{ kind: 'dog' }, { kind: 'eel' }] }, { pets: [pets[1], { kind: 'eel' }] }],
])('a value whose field has left, after a PATCH of %s', async (_, patch, changes) => {
  expect(await patched(WIDE, RECORD, NARROW, patch)).toEqual({ ...RECORD, ...changes });
});

test('an object keeps its values when all their fields have left', async () => {
  const record = { name: 'A', addr: { zip: '69' } };
  expect(await patched(WIDE, record, NARROW, { name: 'B' })).toEqual({ ...record, name: 'B' });
});

test('a value that was not sent is not converted to its field’s new type', async () => {
  const after = [text('name'), { name: 'n', type: 'int' }];
  expect(await patched([text('name'), text('n')], { n: '7' }, after, { name: 'B' })).toEqual({ name: 'B', n: '7' });
});

test('rules apply to what the PATCH changes, and take nothing that the definition hid', async () => {
  const before = [text('kind'), text('why'), text('note')];
  const after = [
    text('kind'),
    text('why', { visibleWhen: { '==': [{ var: 'kind' }, 'other'] } }),
    text('note'),
    text('loud', { compute: { cat: [{ var: 'note' }, '!'] } }),
  ];
  expect(await patched(before, { kind: 'other', why: 'x', note: 'a' }, after, { kind: 'cat' })).toEqual({
    kind: 'cat',
    note: 'a',
    loud: 'a!',
  });
  expect(await patched(before, { kind: 'cat', why: 'x' }, after, { note: 'b' })).toEqual({
    kind: 'cat',
    why: 'x',
    note: 'b',
    loud: 'b!',
  });
});
