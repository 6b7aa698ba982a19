import { isArray, isRecord } from '@formwork/spec/internal';

/** Rewrites older spellings, and OpenAPI 3.0's, in place, as the keywords that mean the same in 2020-12. */
export function modernize(schema: Record<string, unknown>): void {
  if (schema.nullable === true && schema.type !== undefined) schema.type = [...new Set([schema.type, 'null'].flat())];
  // OpenAPI wraps a reference in `allOf` to make it nullable, so `null` must get past what is referred to.
  const applied = ['$ref', 'allOf', 'anyOf', 'oneOf'].filter((keyword) => keyword in schema);
  if (schema.nullable === true && applied.length > 0) {
    const inner = Object.fromEntries(applied.map((keyword) => [keyword, schema[keyword]]));
    for (const keyword of applied) delete schema[keyword];
    schema.anyOf = [inner, { type: 'null' }];
  }
  for (const [exclusive, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (schema[exclusive] === true) schema[exclusive] = schema[bound];
    if (schema[exclusive] === false || schema[exclusive] === undefined) delete schema[exclusive];
  }
  // The validator takes the keys of `dependencies` for keywords, so a property called `id` or `type` would trip it.
  if (isRecord(schema.dependencies)) {
    const entries = Object.entries(schema.dependencies);
    schema.dependentRequired = {
      ...(schema.dependentRequired as object),
      ...Object.fromEntries(entries.filter(([, needs]) => isArray(needs))),
    };
    schema.dependentSchemas = {
      ...(schema.dependentSchemas as object),
      ...Object.fromEntries(entries.filter(([, needs]) => !isArray(needs))),
    };
    delete schema.dependencies;
  }
  // While a dynamic anchor has no namesake, which is checked later, it is a plain one.
  if (schema.$dynamicAnchor !== undefined) schema.$anchor ??= schema.$dynamicAnchor;
  if (schema.$dynamicRef !== undefined)
    schema.allOf = [...(isArray(schema.allOf) ? schema.allOf : []), { $ref: schema.$dynamicRef }];
  delete schema.$dynamicRef;
}
