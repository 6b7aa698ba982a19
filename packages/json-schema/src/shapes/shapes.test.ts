import { validate } from '@formwork/spec';
import { createTranslator } from '@formwork/spec/internal';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { fromJsonSchema } from '../index.ts';

const object = (properties, more) => ({ type: 'object', properties, ...more });
const text = { type: 'string' };
const send = (schema, answers) => fromJsonSchema(schema).adapter.fromFields(answers, createTranslator());
const fieldsOf = ({ scope }) =>
  Object.fromEntries(
    [...scope.members]
      .filter(([, { widget }]) => widget !== 'hidden')
      .map(([name, field]) => [name, field.options?.choices?.map(({ value }) => value) ?? field.type]),
  );
const is = (key, value) => ({ properties: { [key]: { const: value } } });

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['only in the if', { if: is('k', 'a'), then: { properties: { x: text } } }, { k: 'string', x: 'string' }],
  ['in the if and the else', { if: is('k', 1), else: is('k', 2) }, { k: [1, 2] }],
  [
    'in nested conditions',
    { if: is('k', 'a'), else: { if: is('k', 'b'), else: is('k', 'c') } },
    { k: ['a', 'b', 'c'] },
  ],
  ['in a dependency', { dependencies: { k: { oneOf: [is('k', 'a'), is('k', 'b')] } } }, { k: ['a', 'b'] }],
  ['as text, and listed by variants', object({ k: text }, { oneOf: [is('k', 'a'), is('k', 'b')] }), { k: ['a', 'b'] }],
  [
    'as a tag',
    { required: ['k'], oneOf: [is('k', 'a'), is('k', 'b')] },
    { $variant: [0, 1], $0: 'object', $1: 'object' },
  ],
])('a deciding property described %s is asked once', (_, schema, fields) => {
  expect(fieldsOf(fromJsonSchema({ type: 'object', ...schema }).root)).toEqual(fields);
});

test('OpenAPI’s nullable reference and discriminator', () => {
  const Pet = object({ kind: text }, { required: ['kind'] });
  const [pet, cat, dog] = ['Pet', 'Cat', 'Dog'].map((name) => ({ $ref: `#/components/schemas/${name}` }));
  const schema = object(
    {
      friend: { nullable: true, allOf: [pet] },
      pet: { anyOf: [cat, dog], discriminator: { propertyName: 'kind', mapping: { puss: cat.$ref } } },
    },
    { components: { schemas: { Pet, Cat: { allOf: [pet] }, Dog: { allOf: [pet] } } } },
  );
  const spec = fromJsonSchema(schema);
  expect([null, {}].map((friend) => validate(spec, { friend }).ok)).toEqual([true, false]);
  expect(spec.adapter.toFields({ pet: { kind: 'Dog' } }).pet.$variant).toBe(1);
  expect(send(schema, { pet: { $variant: 0, $0: {} } }).record).toEqual({ pet: { kind: 'puss' } });
});

test('a time that the clocks skip is refused, and one is sent in UTC where only that will do', () => {
  vi.stubEnv('TZ', 'America/New_York');
  const schema = object({ at: { ...text, format: 'date-time' } });
  expect(send(schema, { at: '2026-03-08T02:30' }).issues).toMatchObject([{ path: ['at'], code: 'skipped_time' }]);
  expect(send(schema, { at: '2026-03-08T03:30' }).record).toEqual({ at: '2026-03-08T03:30:00-04:00' });
  const zod = z.toJSONSchema(z.object({ at: z.iso.datetime() }));
  expect(send(zod, { at: '2026-03-08T03:30' }).record).toEqual({ at: '2026-03-08T07:30:00Z' });
});

test('whatever a uiSchema says in vain gets a warning', () => {
  const schema = object({ a: text, n: { type: 'number', 'ui:glow': 1 }, list: { type: 'array', items: text } });
  const { warnings } = fromJsonSchema(schema, {
    'ui:order': ['gone', '*'],
    'ui:globalOptions': { copyable: true },
    a: { 'ui:field': 'x', 'ui:options': { rows: 3 } },
    n: { 'ui:widget': 'textarea' },
    list: { 'ui:addable': false, items: { 'ui:placeholder': 'x', b: {} } },
  });
  expect(warnings.map(({ path }) => path.join('.'))).toEqual([
    'ui:order',
    'a.ui:rows',
    'a.ui:field',
    'n.ui:widget',
    'list.items.b',
    'ui:globalOptions.ui:copyable',
    'properties.n',
  ]);
});

test('a list carries what its rows may do', () => {
  const schema = object({ list: { type: 'array', items: text } });
  const ui = { 'ui:globalOptions': { orderable: false, addable: false }, list: { 'ui:options': { addable: true } } };
  const { properties } = fromJsonSchema(schema, ui).root.scope.members.get('list');
  expect(properties).toMatchObject({ addable: true, orderable: false });
});

test('a class’s name is no label for a property, and is put in words for a variant', () => {
  const [home, box] = ['HomeAddress', 'PostBox'].map((name) => ({ $ref: `#/$defs/${name}` }));
  const $defs = { HomeAddress: object({}, { title: 'HomeAddress' }), PostBox: object({}, { title: 'PostBox' }) };
  const { members } = fromJsonSchema(object({ pickup: home, to: { anyOf: [home, box] } }, { $defs })).root.scope;
  expect(members.get('pickup').label).toBe('Pickup');
  const { choices } = members.get('to').scope.members.get('$variant').options;
  expect(choices.map(({ label }) => label)).toEqual(['Home address', 'Post box']);
});
