import { Validator } from '@cfworker/json-schema';
import { defaultValues, DefinitionError, toJsonSchema, validate } from '@formwork/spec';
import { createTranslator } from '@formwork/spec/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { fromJsonSchema, isJsonSchema } from './index.ts';

const object = (properties, more) => ({ type: 'object', properties, ...more });
const issuesOf = (schema, value) =>
  validate(fromJsonSchema(schema), value).issues?.map(({ path, message }) => `${path.join('.')}: ${message}`);
const throughFields = ({ adapter }, record) => adapter.fromFields(adapter.toFields(record), createTranslator()).record;

test.each([
  [{ type: 'integer', minimum: 18 }, 3, 'v: V must be 18 or more'],
  [{ type: 'integer', title: 'Age' }, '20', 'v: Age must be a whole number'],
  [{ type: 'number', exclusiveMaximum: 1 }, 1, 'v: V must be less than 1'],
  [{ type: 'number', maximum: 1, exclusiveMaximum: true }, 1, 'v: V must be less than 1'],
  [{ type: ['string', 'null'], minLength: 2 }, 'a', 'v: V must have at least 2 characters'],
  [
    { anyOf: [{ type: 'string', format: 'email' }, { type: 'null' }] },
    'a',
    'v: V must be an email address, like name@example.org',
  ],
  [{ oneOf: [{ const: 1, title: 'One' }, { const: 2 }] }, 3, 'v: V must be one of the choices offered'],
  [{ type: 'array', items: { type: 'string' } }, ['a', 1], 'v.1: V 2 must be text'],
  [{ type: 'array', uniqueItems: true }, [1, 1], 'v: V has the same entry twice'],
  [{ prefixItems: [{ title: 'X', type: 'number' }] }, ['a'], 'v.0: X must be a number'],
  [object({ a: true }, { additionalProperties: false }), { b: 1 }, 'v.b: V may not have “b”'],
  [object({ a: true }, { unevaluatedProperties: false }), { 'b/c': 1 }, 'v.b/c: V may not have “b/c”'],
  [object({ id: true, b: true }, { dependencies: { id: ['b'] } }), { id: 1 }, 'v.b: B is required'],
  [
    {
      oneOf: [object({ k: { const: 'a' } }), object({ k: { const: 'b' }, n: { type: 'number' } }, { required: ['n'] })],
    },
    { k: 'b' },
    'v.n: N is required',
  ],
  [{ oneOf: [{ type: 'number' }, { minimum: 0 }] }, 1, 'v: V must fit only one of the forms that are allowed'],
])('%j refuses %j in Formwork’s words', (v, value, issue) => {
  expect(issuesOf(object({ v }), { v: value })).toEqual([issue]);
});

test('nothing is coerced, trimmed, dropped or filled in', () => {
  const schema = object({ a: { type: 'string', default: 'x' }, b: { type: 'string', format: 'date' } });
  const spec = fromJsonSchema(schema);
  expect(validate(spec, { a: '  ', extra: null }).value).toEqual({ a: '  ', extra: null });
  expect(validate(spec, {}).value).toEqual({});
  expect(defaultValues(spec)).toEqual({ a: 'x' });
  expect(toJsonSchema(spec)).toEqual(schema);
  expect(spec['~standard'].validate({ b: 1 }).issues).toHaveLength(1);
});

const doubling = Object.fromEntries(
  Array.from({ length: 40 }, (_, n) => [
    n,
    n ? { allOf: [{ $ref: `#/$defs/${n - 1}` }, { $ref: `#/$defs/${n - 1}` }] } : {},
  ]),
);

test.each([
  [/“https:\/\/example.org\/a.json” is in another document/, object({ a: { $ref: 'https://example.org/a.json' } })],
  [/“#\/\$defs\/a” leads nowhere/, { $ref: '#/$defs/a' }],
  [/without end/, { allOf: [{ $ref: '#' }] }],
  [/too many others/, { $defs: doubling }],
  [/properties.a.type: type must be/, object({ a: { type: 'text' } })],
  [/pattern must be a regular expression/, { pattern: '(' }],
  [/line 1, column 9/, '{"type" "object"}'],
  [/levels deep/, Array.from({ length: 100_000 }).reduce((not) => ({ not }), {})],
])('a schema is refused with %s', (message, schema) => {
  expect(() => fromJsonSchema(schema)).toThrow(DefinitionError);
  expect(() => fromJsonSchema(schema)).toThrow(message);
});

test('a part with no widget is a JSON field, with a warning', () => {
  const spec = fromJsonSchema(object({ a: { not: { type: 'string' } } }));
  expect(spec.root.scope.members.get('a').type).toBe('json');
  expect(spec.warnings).toMatchObject([{ path: ['properties', 'a'], code: 'no_widget' }]);
});

test('a schema is told from a definition', () => {
  expect([{ type: 'object' }, { fields: [] }, [], { title: 'A' }].map(isJsonSchema)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test('what Zod writes gets real widgets, and a record passes through them whole', () => {
  const Category = z.object({
    name: z.string(),
    get children() {
      return z.array(Category);
    },
  });
  const Order = z.object({
    id: z.uuid(),
    email: z.email(),
    placed: z.iso.datetime({ offset: true }),
    status: z.enum(['open', 'paid']).default('open'),
    note: z.string().max(200).nullable(),
    lines: z.array(z.object({ sku: z.string().regex(/^[A-Z]\d+$/), count: z.int().positive() })).min(1),
    payment: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('card'), last4: z.string().length(4) }),
      z.object({ kind: z.literal('cash') }),
    ]),
    place: z.tuple([z.number(), z.number()]).optional(),
    labels: z.record(z.string(), z.string()),
    category: Category,
  });
  const record = Order.parse({
    id: '3f0f4c1e-8f5b-4c62-9a55-0c2f5d7e6a10',
    email: 'a@example.org',
    placed: '2030-01-01T10:00:00Z',
    note: null,
    lines: [{ sku: 'A1', count: 2 }],
    payment: { kind: 'card', last4: '1234' },
    place: [1, 2],
    labels: { a: '' },
    category: { name: 'a', children: [{ name: 'b', children: [{ name: 'c', children: [] }] }] },
  });
  for (const target of ['draft-7', 'draft-2020-12']) {
    const spec = fromJsonSchema(z.toJSONSchema(Order, { target }));
    expect(spec.warnings).toEqual([]);
    expect(validate(spec, record).value).toEqual(record);
    expect(throughFields(spec, record)).toEqual(record);
    expect(validate(spec, { ...record, lines: [{ sku: 'A1', count: 0 }] }).issues).toMatchObject([
      { path: ['lines', 0, 'count'], message: 'Count must be more than 0' },
    ]);
  }
});

const key = fc.constantFrom('a', 'b', '$c', '0', 'constructor');
const leaf = fc.constantFrom(null, true, false, 0, 1.5, 7, '', ' ', 'a', '12');
const { value, schema } = fc.letrec((tie) => {
  const inner = tie('schema');
  const some = fc.array(inner, { minLength: 1, maxLength: 3 });
  const named = fc.dictionary(key, inner, { maxKeys: 3, noNullPrototype: true });
  const type = fc.constantFrom('string', 'number', 'integer', 'boolean', 'object', 'array', 'null');
  const plain = fc.record(
    {
      type: fc.oneof(type, fc.uniqueArray(type, { minLength: 1, maxLength: 3 })),
      minimum: fc.constant(1),
      default: leaf,
    },
    { requiredKeys: ['type'] },
  );
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
    ),
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(plain, fc.boolean(), fc.record({ enum: fc.array(leaf, { minLength: 1 }) }), fc.record({ const: leaf })),
      fc.record(
        {
          properties: named,
          required: fc.uniqueArray(key, { maxLength: 2 }),
          additionalProperties: inner,
          if: inner,
          then: inner,
          else: inner,
          dependentSchemas: named,
          oneOf: some,
        },
        { requiredKeys: ['properties'] },
      ),
      fc.record(
        { items: inner, prefixItems: some, minItems: fc.nat(2), uniqueItems: fc.boolean() },
        { requiredKeys: ['items'] },
      ),
      fc.record({ anyOf: some, allOf: some, not: inner }, { requiredKeys: [] }),
      fc.constant({ properties: { a: { $ref: '#' } } }),
    ),
  };
});

test('validate agrees with the validator on any schema and any value', () => {
  const agrees = (written, values) => {
    const spec = fromJsonSchema(written);
    const validator = new Validator(JSON.parse(JSON.stringify(written)), '2020-12');
    for (const input of values) {
      const result = validate(spec, input);
      expect(result.ok).toBe(validator.validate(input).valid);
      expect(result.ok ? result.value : result.issues.length > 0).toEqual(result.ok ? input : true);
    }
  };
  fc.assert(fc.property(schema, fc.array(value, { minLength: 5 }), agrees), { seed: 8, numRuns: 500 });
});
