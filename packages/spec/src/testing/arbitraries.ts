import fc from 'fast-check';
import { fieldTypes } from '../index.ts';

export const RUNS = { seed: 20_301, numRuns: 1500 };

const name = fc.constantFrom('a', 'b', 'c', 'a.b', '0', '__proto__', 'constructor', 'x[0]');
const size = fc.constantFrom(undefined, undefined, undefined, '1', '2', '1+', '2+', '3-');

const ring = [
  [0, 0],
  [4, 0],
  [4, 4],
];
const SAMPLES = {
  string: ['a', ' b ', ''],
  text: ['a\nb'],
  password: ['p', ''],
  email: [' u@example.org'],
  url: ['http://example.org'],
  uri: ['urn:a', '{{.A}}'],
  filepath: ['../a'],
  regex: ['12'],
  number: [1.5, '2', ' .5'],
  decimal: [0],
  int: [0, '3'],
  range: [1, '2'],
  boolean: [false, 'true'],
  enum: ['x', 1, '1'],
  choices: [['x'], 'x,1', []],
  date: ['2024-02-29T10:00Z'],
  time: ['09:05', '23:59:59'],
  datetime: ['2024-02-29', '2024-02-29T10:00+01'],
  json: [{ a: [null] }, '[1]', 0],
  mapping: [{ k: '' }, '{"__proto__":"v","l":"w"}', {}],
  'triple-pattern': [{}, { s: ' ?x', o: ' lit ' }],
  'sparql-query': ['ASK {}'],
  oneof: [' id'],
  anyof: ['a,b', []],
  point: [[1, 2, 3], '[1,2]'],
  line: [ring],
  polygon: [[ring]],
  geojson: [{ type: 'MultiPolygon', coordinates: [[ring]], crs: 1 }],
  list: [[], [null, 'a']],
};
const PARAMETERS = { regex: '\\d+', choices: ['x', { value: 1 }], model: 'm' };

function leaf(type) {
  const parameters = { ...PARAMETERS, ...(type === 'range' && { min: 0, max: 9 }) };
  return fc
    .record({ type: fc.constant(type), required: fc.boolean(), size, autonow: fc.boolean() })
    .map((field) => ({ ...parameters, ...field }));
}

const { fields } = fc.letrec((tie) => ({
  field: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    fc.constantFrom(...Object.keys(SAMPLES)).chain(leaf),
    fc.record({ type: fc.constantFrom('form', 'object'), required: fc.boolean(), size, fields: tie('fields') }),
    fc.record({ type: fc.constant('list'), required: fc.boolean(), size, item: tie('field') }),
  ),
  fields: fc
    .uniqueArray(fc.tuple(name, tie('field')), { selector: ([key]) => key, maxLength: 3 })
    .map((pairs) => pairs.map(([key, field]) => ({ ...field, name: key }))),
}));

function singleValue(field) {
  if (field.fields) return recordFor(field.fields);
  return field.item ? fc.array(valueFor(field.item), { maxLength: 2 }) : fc.constantFrom(...SAMPLES[field.type]);
}

function valueFor(field) {
  const repeats = field.size && field.size !== '1' && !fieldTypes().get(field.type).ownsSize;
  const fitting = repeats ? fc.array(singleValue(field), { minLength: 2, maxLength: 2 }) : singleValue(field);
  return fc.oneof(
    { arbitrary: fitting, weight: 12 },
    fc.constantFrom(undefined, null, '', ' ', {}, []),
    fc.jsonValue({ maxDepth: 2 }),
  );
}

const recordFor = (list) =>
  fc
    .tuple(...list.map(valueFor))
    .map((values) => Object.fromEntries(list.map((field, index) => [field.name, values[index]])));

/** A sound definition in either style, with a record that mostly fits it. */
export const definitionAndRecord = fc
  .tuple(fields, fc.boolean())
  .chain(([list, isWalls]) => fc.tuple(fc.constant(isWalls ? list : { fields: list }), recordFor(list)));

const PROPERTIES = [
  'name',
  'label',
  'hint',
  'required',
  'default',
  'size',
  'min',
  'max',
  'minLength',
  'regex',
  'choices',
  'model',
  'gps',
  'source',
  'visibleWhen',
  'compute',
  'checks',
  'readOnlyWhen',
  'choicesWhen',
  'sourceParams',
  'messages',
];

/** Shaped like a definition, with anything at all for its properties. */
export const { wildDefinition } = fc.letrec((tie) => ({
  field: fc
    .tuple(
      fc.record({
        type: fc.constantFrom(...fieldTypes().keys(), 'strng', 7),
        name,
        fields: tie('list'),
        item: tie('maybe'),
      }),
      fc.dictionary(
        fc.constantFrom(...PROPERTIES),
        fc.oneof(fc.anything({ maxDepth: 2, withBigInt: true, withNullPrototype: true }), size, fc.json()),
        { maxKeys: 3 },
      ),
    )
    .map(([field, wild]) => ({ ...field, ...wild })),
  maybe: fc.oneof({ maxDepth: 2 }, fc.jsonValue({ maxDepth: 1 }), tie('field')),
  list: fc.array(tie('maybe'), { maxLength: 2 }),
  wildDefinition: fc.oneof(
    fc.array(tie('field'), { maxLength: 2 }),
    fc.record({ fields: tie('list'), title: fc.anything() }),
    fc.anything(),
    fc.uint8Array(),
    fc.string(),
  ),
}));
