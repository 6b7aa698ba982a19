import { getOwn, setOwn } from '@formwork/spec/internal';
import type { SchemaValidator } from '../schema/validator.ts';
import { type Keywords, keywordsOf, type Schema } from '../schema/schema.ts';

/** A part of a schema that applies only to some objects. */
export interface Branch {
  when: Schema;
  then: Schema;
  /** The `if`, for its `then` and its `else`. */
  test?: Schema;
}

/** What a schema says once `$ref` and `allOf` are opened out. It chooses widgets, and never checks a value. */
export interface Outline {
  /** The plain keywords. The nearest schema's win. */
  keywords: Keywords;
  /** Without `null`. Empty where the schema does not say. */
  types: string[];
  isNullable: boolean;
  hasReference: boolean;
  /** The schemas that were opened out. */
  sources: Set<Keywords>;
  properties: Record<string, Schema[]>;
  required: Set<string>;
  branches: Branch[];
  /** Each `oneOf` and `anyOf`, without its `null`. */
  unions: Schema[][];
}

const isNull = ({ type, const: constant }: Keywords): boolean => type === 'null' || constant === null;

/** Every integer is a number, so the two have integers in common. */
const commonTypes = (a: string[], b: string[]): string[] =>
  [...new Set([...a, ...b])].filter((type) =>
    [a, b].every((list) => list.includes(type) || (type === 'integer' && list.includes('number'))),
  );

function add(outline: Outline, schema: Schema | undefined, validator: SchemaValidator): void {
  if (typeof schema !== 'object' || outline.sources.has(schema)) return;
  outline.sources.add(schema);
  const target = validator.targetOf(schema);
  outline.hasReference ||= target !== undefined;
  outline.keywords = { ...schema, ...outline.keywords };
  add(outline, target, validator);

  const types: string[] = [schema.type ?? []].flat();
  if (types.length > 0) outline.types = outline.types.length > 0 ? commonTypes(outline.types, types) : types;
  for (const [name, part] of Object.entries(schema.properties ?? {}))
    setOwn(outline.properties, name, [...(getOwn(outline.properties, name) ?? []), part]);
  for (const name of schema.required ?? []) outline.required.add(name);
  for (const part of schema.allOf ?? []) add(outline, part, validator);

  if (schema.if !== undefined)
    outline.branches.push(
      { when: schema.if, then: schema.then ?? true, test: schema.if },
      { when: { not: schema.if }, then: schema.else ?? true, test: schema.if },
    );
  for (const [name, then] of Object.entries(schema.dependentSchemas ?? {}))
    outline.branches.push({ when: { required: [name] }, then });
  for (const [name, required] of Object.entries(schema.dependentRequired ?? {}))
    outline.branches.push({ when: { required: [name] }, then: { required } });

  for (const union of [schema.oneOf, schema.anyOf]) {
    const variants = union?.filter((variant) => !isNull(keywordsOf(variant))) ?? [];
    if (variants.length === 1 && !('const' in keywordsOf(variants[0]))) add(outline, variants[0], validator);
    else if (variants.length > 0) outline.unions.push(variants);
  }
}

export function outlineOf(schemas: readonly Schema[], validator: SchemaValidator): Outline {
  const outline: Outline = {
    keywords: {},
    types: [],
    isNullable: false,
    hasReference: false,
    sources: new Set(),
    properties: {},
    required: new Set(),
    branches: [],
    unions: [],
  };
  for (const schema of schemas) add(outline, schema, validator);
  outline.types = outline.types.filter((type) => type !== 'null');
  outline.isNullable = schemas.every((schema) => validator.accepts(schema, null));
  return outline;
}

export const isOnlyNull = ({ keywords, types, isNullable }: Outline): boolean =>
  isNullable && types.length === 0 && (keywords.type !== undefined || keywords.const === null);

/** Pydantic titles a shared schema with the name of its class, which says what a value is and not what it is for. */
export const isTitledByClass = ({ keywords, sources }: Outline): boolean =>
  [...sources].some(({ $ref }) => $ref?.endsWith(`/${keywords.title as string}`));

const HINTS = {
  object: ['properties', 'additionalProperties', 'patternProperties', 'dependentSchemas', 'required'],
  array: ['items', 'prefixItems'],
};

/** The one type that a schema is about, whether it says so or only implies it. */
export function typeOf({ types, keywords }: Outline): string | undefined {
  if (types.length > 0) return types.length === 1 ? types[0] : undefined;
  return Object.entries(HINTS).find(([, hints]) => hints.some((hint) => hint in keywords))?.[0];
}

/** The values that a schema lists, with their titles. */
export function choicesOf(
  { keywords, unions }: Outline,
  validator: SchemaValidator,
): { value: unknown; title?: unknown }[] | undefined {
  if ('const' in keywords) return [{ value: keywords.const as unknown }];
  if (keywords.enum)
    return keywords.enum.map((value: unknown, index) => ({
      value,
      title: (keywords.enumNames as unknown[] | undefined)?.[index],
    }));
  const lists = unions[0]?.map((variant) => {
    const outline = outlineOf([variant], validator);
    const choices = choicesOf(outline, validator);
    return choices?.length === 1
      ? [{ ...choices[0], value: choices[0]?.value, title: (outline.keywords.title as unknown) ?? choices[0]?.title }]
      : choices;
  });
  return lists?.every((list) => list !== undefined) ? lists.flat() : undefined;
}
