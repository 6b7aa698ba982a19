import assert from 'node:assert/strict';
import { fromJsonSchema, isJsonSchema } from '@formwork/json-schema';
import { sparqlCheck } from '@formwork/sparql/check';
import * as formwork from '@formwork/spec';
import {
  DefinitionError,
  JsonError,
  parseDefinition,
  readJson,
  validate,
  validateAsync,
  type ValuesOf,
} from '@formwork/spec';
import { fr } from '@formwork/spec/locales/fr';
import { rating } from './rating.ts';

const order = {
  fields: [
    { name: 'size', type: 'enum', choices: ['S', 'M'], default: 'M' },
    { name: 'count', type: 'int', min: 1 },
    { name: 'notes', type: 'text', size: '1+', required: false },
    { name: 'stay', type: 'rating', required: false },
  ],
} as const;
const spec = parseDefinition(order, { plugins: [rating, fr], limits: { fields: 10 } });
const problems = (result: formwork.Result<unknown>) =>
  result.ok ? [] : result.issues.map(({ path, code }) => `${path.join('.')} ${code}`);

const result = validate(spec, { size: 'S', count: '2', stay: 4 });
assert(result.ok);
const values: { size: 'S' | 'M'; count: number; notes?: string[]; stay?: number } = result.value;
assert.deepEqual(values, { size: 'S', count: 2, stay: 4 });
// @ts-expect-error There is no such size.
const wrong: ValuesOf<typeof order> = { size: 'L', count: 1 };
assert.equal(validate(spec, wrong).ok, false);
assert.deepEqual(problems(validate(spec, { size: 'S', stay: 9 }, { blankIsMissing: true })), [
  'count required',
  'stay not_rating',
]);
assert.notDeepEqual(validate(spec, {}, { locale: 'fr' }), validate(spec, {}));
assert.deepEqual(await spec['~standard'].validate(values), { value: values });

assert.deepEqual(formwork.defaultValues(spec), { size: 'M' });
assert.deepEqual(formwork.toJsonSchema(spec, { locale: 'en' }).required, ['size', 'count']);
assert.deepEqual(
  spec.root.scope.fields.map(({ kind, name }) => `${kind} ${name}`),
  ['value size', 'value count', 'list notes', 'value stay'],
);
assert(formwork.fieldTypes([rating]).has('rating'));

assert.deepEqual(readJson('{a: 1, /* loose */}'), { a: 1 });
assert.throws(
  () => readJson('{a: 1}', { strict: true }),
  (error) => error instanceof JsonError && error.line === 1,
);
assert.throws(
  () => parseDefinition([{ name: 'a', type: 'nothing' }]),
  (error) => error instanceof DefinitionError && error.issues.length === 1,
);

const embedding = parseDefinition([{ name: 'order', type: 'object', model: 'orders' }], {
  plugins: [rating],
  models: { orders: order },
});
assert.deepEqual(problems(validate(embedding, { order: { size: 'S' } })), ['order.count required']);

const query = parseDefinition(
  [
    { name: 'query', type: 'sparql-query' },
    { name: 'user', type: 'string' },
  ],
  { plugins: [sparqlCheck()] },
);
const asyncChecks = { user: async (name: string) => (name === 'root' ? 'Taken' : undefined) };
assert.equal((await validateAsync(query, { query: 'ASK { ?s ?p ?o }', user: 'ada' }, { asyncChecks })).ok, true);
assert.equal(problems(await validateAsync(query, { query: 'ASK { ?s ?p }', user: 'root' }, { asyncChecks })).length, 2);

const schema = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  type: 'object',
  properties: { age: { type: 'integer' } },
  required: ['age'],
};
assert(isJsonSchema(schema) && !isJsonSchema(order));
const user = fromJsonSchema<{ age: number }>(schema, { age: { 'ui:help': 'In years' } });
const adult = validate(user, { age: 30 });
assert.equal(adult.ok && adult.value.age.toFixed(), '30');
assert.equal(validate(user, { age: '30' }).ok, false);
