import { createClient } from '@formwork/client';
import { fromJsonSchema } from '@formwork/json-schema';
import { parseDefinition } from '@formwork/spec';
import { expect, test, vi } from 'vitest';
import { changesBetween } from '../apps/demo/src/forms/edit/changes.ts';
import { impactOf } from '../apps/demo/src/forms/edit/impact.ts';
import { serve } from './harness.ts';

// The plugins draw, and so need a browser.
vi.mock('@formwork/maps/react-leaflet', () => ({ maps: () => ({}) }));
vi.mock('@formwork/sparql', () => ({ sparql: () => ({}) }));

const FIELDS = [
  { name: 'kind', label: 'Kind', type: 'enum', choices: ['Poster', 'Screen', 'Wall'] },
  { name: 'note', label: 'Note', type: 'string', maxLength: 20 },
  { name: 'pin', type: 'password' },
  { name: 'day', type: 'date' },
  { name: 'tags', type: 'choices', choices: ['a', 'b', 'c'] },
  { name: 'scores', type: 'int', size: '1+' },
  {
    name: 'my home',
    type: 'object',
    fields: [
      { name: 'town', type: 'string' },
      { name: 'a}b', type: 'int' },
    ],
  },
  {
    name: 'rooms',
    type: 'list',
    item: {
      type: 'object',
      fields: [
        { name: 'area', type: 'number' },
        { name: 'note', label: 'Remark', type: 'string' },
        { name: 'use', type: 'enum', choices: ['bed', 'bath'] },
      ],
    },
  },
];
const RECORDS = [
  {
    kind: 'Poster',
    note: 'short',
    pin: '12',
    day: '2030-01-01',
    tags: ['a', 'b'],
    scores: [1, 9],
    rooms: [
      { area: 4, use: 'bed' },
      { area: 3, use: 'bed' },
    ],
  },
  {
    kind: 'Poster',
    note: 'a longer note',
    pin: '12345',
    day: '2031-01-01',
    tags: ['a'],
    scores: [2],
    'my home': { 'a}b': 7 },
    rooms: [{ area: 30, note: 'x' }],
  },
  { kind: 'Screen', 'my home': { town: 'Ayr', 'a}b': 1 } },
];

const edited = (fields, [name, ...rest], edit) =>
  fields.flatMap((field) => {
    if (field.name !== name) return [field];
    if (rest.length === 0) return Array.isArray(edit) ? edit.map((one) => one ?? field) : [{ ...field, ...edit }];
    return field.item
      ? [{ ...field, item: { ...field.item, fields: edited(field.item.fields, rest, edit) } }]
      : [{ ...field, fields: edited(field.fields, rest, edit) }];
  });

const NEW = { name: 'new', type: 'string', required: true };
const CASES = [
  ['kind', { choices: ['Screen'] }, '2 answers use the choice that you removed, “Poster”.'],
  ['kind', { choices: ['Poster', 'Screen', 'Flag'], label: 'Sort', required: true }],
  [
    'kind',
    { choices: ['Poster', { value: 's', label: 'Screen' }] },
    '1 answer uses the old value of the choice “Screen”: “Screen”, which is now “s”.',
  ],
  [
    'kind',
    { choices: ['Poster', { value: 'Screen', label: 'TV' }] },
    '1 answer uses the choice “Screen”, which you reworded.',
  ],
  ['kind', [null, NEW], '3 answers lack this new field, which is required.'],
  ['note', [], '2 answers have a value in the field that you removed.'],
  ['note', { name: 'text', required: true }, '2 answers have a value under the name “note”, which is now “text”.'],
  ['note', { type: 'text', maxLength: 30 }],
  ['note', { type: 'int', maxLength: undefined }, '2 answers have a value of the type that this field had before.'],
  ['note', { size: '1+' }, '2 answers have a value of the type that this field had before.'],
  ['note', { required: true }, '1 answer has no value here, and one is now required.'],
  ['note', { maxLength: 5 }, '1 answer has more characters than the new most, 5.'],
  ['note', { minLength: 6 }, '1 answer has fewer characters than the new least, 6.'],
  ['note', { visibleWhen: "kind = 'Wall'" }, 'Up to 2 answers may have a value that the new condition hides.'],
  ['pin', { minLength: 4 }, 'Up to 2 answers may have fewer characters than the new least, 4.'],
  ['day', { min: '2030-06-01' }, '1 answer has a date before the new earliest, 2030-06-01.'],
  ['tags', { choices: ['a', 'c', 'd'] }, '1 answer uses the choice that you removed, “b”.'],
  ['tags', { size: '2+' }, '1 answer has fewer entries than the new least, 2.'],
  ['scores', { max: 5 }, '1 answer has a value above the new highest, 5.'],
  ['scores', { size: '2+' }, '1 answer has fewer entries than the new least, 2.'],
  ['my home', [], '2 answers have a value in the field that you removed.'],
  ['my home/town', { required: true }, '1 answer has no value here, and one is now required.'],
  ['my home/a}b', { max: 5 }, '1 answer has a value above the new highest, 5.'],
  ['rooms/area', { min: 5 }, '1 answer has a value below the new lowest, 5.'],
  ['rooms/area', { min: 3 }],
  ['rooms/area', { unit: 'm²' }, '2 answers have a number from before you changed its currency or unit.'],
  ['rooms/area', [null, NEW], '2 answers lack this new field, which is required.'],
  ['rooms/note', { required: true }, '1 answer has no value here, and one is now required.'],
  ['rooms/use', { choices: ['bath'] }, '1 answer uses the choice that you removed, “bed”.'],
];

async function signIn(url) {
  const { token, credentials } = await createClient({ url }).createToken();
  return { client: createClient({ url, token }), id: credentials.id };
}

test('says how many stored answers a change touches, and no more than is known', async () => {
  const { url } = await serve();
  const [owner, editor] = [await signIn(url), await signIn(url)];
  const permissions = { [editor.id]: ['read_definition', 'update_definition'] };
  const model = await owner.client.createModel({ definition: FIELDS, records: RECORDS, permissions });
  async function sentences(session, path, edit) {
    const changes = changesBetween(parseDefinition(FIELDS), parseDefinition(edited(FIELDS, path.split('/'), edit)));
    return (await impactOf(session, model, changes)).findings.map(({ sentence }) => sentence);
  }
  for (const [path, edit, ...expected] of CASES) {
    expect.soft(await sentences(owner, path, edit), JSON.stringify([path, edit])).toEqual(expected);
  }

  const unknown = ['Some answers may have a value in the field that you removed.'];
  expect(await sentences(editor, 'note', [])).toEqual(unknown);
  await owner.client.patchPermissions(model, { [editor.id]: ['read_own_records'] });
  expect(await sentences(editor, 'note', [])).toEqual(unknown);

  const schema = (maximum) => ({ type: 'object', properties: { n: { type: 'integer', maximum } } });
  const other = await owner.client.createModel({ definition: schema(9), records: [{ n: 1 }, { n: 8 }] });
  const { findings } = await impactOf(
    owner,
    other,
    changesBetween(fromJsonSchema(schema(9)), fromJsonSchema(schema(5))),
  );
  expect(findings.map(({ sentence }) => sentence)).toEqual(['1 answer has a value above the new highest, 5.']);
});
