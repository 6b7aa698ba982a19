import fc from 'fast-check';

/** A schema, with a way to make instances of it. Text that starts with "#" marks a value that a control must show. */
const pair = (schema, instances) => ({ schema, instances });

const key = fc.constantFrom('a', 'b', 'c', 'a.b', '0', '$x', 'type');
const marked = fc.nat(1e6).map((number) => `#${number}`);

const leaf = fc.constantFrom(
  pair({ type: 'string' }, fc.oneof(marked, fc.constantFrom('', ' '))),
  pair({ type: 'string', default: 'd' }, fc.oneof(marked, fc.constant(''))),
  pair({ type: ['string', 'null'] }, fc.oneof(marked, fc.constantFrom('', null))),
  pair({ type: 'integer' }, fc.constantFrom(0, 7)),
  pair({ type: ['number', 'string'] }, fc.constantFrom(1.5, '2', '')),
  pair({ type: 'boolean' }, fc.boolean()),
  pair({ enum: ['x', '', null, 1] }, fc.constantFrom('x', '', null, 1)),
  pair({ const: 'fixed' }, fc.constant('fixed')),
  pair({ type: 'null' }, fc.constant(null)),
  pair(
    { type: 'string', format: 'date-time' },
    fc.constantFrom('2024-07-01T12:00:00Z', '2024-07-01t12:00:00.50+02:00'),
  ),
  pair({}, fc.constantFrom(null, '', '1', 1, {}, [], { a: [''] })),
);

const recordOf = (members, required) =>
  fc.record(Object.fromEntries(members.map(([name, { instances }]) => [name, instances])), {
    requiredKeys: required,
    noNullPrototype: true,
  });

function objectOf(members, count) {
  const required = members.slice(0, count).map(([name]) => name);
  const properties = Object.fromEntries(members.map(([name, { schema }]) => [name, schema]));
  return pair({ type: 'object', properties, required }, recordOf(members, required));
}

function tagged({ schema, instances }, tag) {
  const properties = { kind: { const: tag }, ...schema.properties };
  return pair(
    { ...schema, properties, required: ['kind', ...schema.required] },
    instances.map((value) => ({ kind: tag, ...value })),
  );
}

function conditional([first, second], isDescribed) {
  const schema = {
    type: 'object',
    ...(isDescribed && { properties: { kind: { enum: ['one', 'two'] } } }),
    required: ['kind'],
    if: { properties: { kind: { const: 'one' } } },
    then: first.schema,
    else: second.schema,
  };
  return pair(schema, fc.oneof(first.instances, second.instances));
}

let references = 0;

const { object } = fc.letrec((tie) => {
  const any = tie('any');
  const variants = fc
    .tuple(tie('object'), tie('object'))
    .map(([first, second]) => [tagged(first, 'one'), tagged(second, 'two')]);
  return {
    object: fc
      .tuple(fc.uniqueArray(fc.tuple(key, any), { selector: ([name]) => name, minLength: 1, maxLength: 3 }), fc.nat(2))
      .map(([members, count]) => objectOf(members, count)),
    any: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      { arbitrary: leaf, weight: 5 },
      tie('object'),
      any.map(({ schema, instances }) => pair({ type: 'array', items: schema }, fc.array(instances, { maxLength: 3 }))),
      any.map(({ schema, instances }) =>
        pair(
          { type: 'object', additionalProperties: schema },
          fc.dictionary(fc.constantFrom('k', 'l', ' ', ''), instances, { noNullPrototype: true }),
        ),
      ),
      fc.tuple(any, any).map((parts) =>
        pair(
          { type: 'array', prefixItems: parts.map(({ schema }) => schema) },
          fc
            .tuple(fc.tuple(...parts.map(({ instances }) => instances)), fc.nat(2))
            .map(([entries, length]) => entries.slice(0, length)),
        ),
      ),
      any.map(({ schema, instances }) => pair({ anyOf: [schema, { type: 'null' }] }, fc.option(instances))),
      any.map(({ schema, instances }) => {
        const $anchor = `part${references++}`;
        return pair(
          { $ref: `#${$anchor}`, $defs: { part: { $anchor, ...schema, ...(schema.$ref && { $anchor }) } } },
          instances,
        );
      }),
      variants.map((parts) =>
        pair({ oneOf: parts.map(({ schema }) => schema) }, fc.oneof(...parts.map(({ instances }) => instances))),
      ),
      fc.tuple(variants, fc.boolean()).map(([parts, isDescribed]) => conditional(parts, isDescribed)),
    ),
  };
});

/** Unions, conditionals, nullables, maps, tuples and references, with an instance that is full of blanks. */
export const schemaAndRecord = object
  .chain(({ schema, instances }) => fc.record({ schema: fc.constant(schema), record: instances }))
  .filter(({ record }) => Object.keys(record).length > 0);
