// The validator gives the verdict. This finds where the fault lies, by asking it about ever smaller parts.
import { encodePointer } from '@cfworker/json-schema';
import type { Path } from '@formwork/spec';
import { getOwn, isArray, isRecord } from '@formwork/spec/internal';
import type { SchemaValidator } from '../schema/validator.ts';
import { type Keywords, keywordsOf, pathKey, type Schema } from '../schema/schema.ts';
import { type Fault, WORDINGS } from './fault.ts';

/** The variant that was picked for the value at a path, or `null` where none has been yet. */
export type Picks = ReadonlyMap<string, Schema | null>;

/** Stands in a path for the choice of a variant. */
export const PICKER = '$variant';

interface Case {
  validator: SchemaValidator;
  picks: Picks;
}

/** A wrong type rules a variant out, a wrong constant nearly so, and then the fewest faults win. */
function distance(faults: Fault[], depth: number): number {
  return faults.reduce(
    (sum, { path, isMismatch }) => sum + (isMismatch ? ([1e9, 1e5][path.length - depth] ?? 1) : 1),
    0,
  );
}

/** The index of the variant that a value is, or is nearest to being. */
export function closestVariant(validator: SchemaValidator, variants: readonly Schema[], value: unknown): number {
  const distances = variants.map((variant) =>
    distance(explain({ validator, picks: new Map() }, variant, value, []), 0),
  );
  return distances.indexOf(Math.min(...distances));
}

function explainVariants(context: Case, variants: Schema[], value: unknown, path: Path): Fault[] {
  const { validator, picks } = context;
  if (variants.some((variant) => validator.accepts(variant, value))) return [{ path, code: 'many_variants' }];
  if (variants.every((variant) => 'const' in keywordsOf(variant)))
    return [{ path, code: 'not_choice', isMismatch: true }];
  const picked = picks.get(pathKey(path));
  if (picked === null) return [{ path: [...path, PICKER], code: 'required' }];
  if (picked !== undefined && variants.includes(picked)) return explain(context, picked, value, path);

  const explained = variants.map((variant) => explain(context, variant, value, path));
  const [nearest = []] = explained.toSorted((a, b) => distance(a, path.length) - distance(b, path.length));
  const others = variants.filter((variant) => keywordsOf(variant).type !== 'null');
  const fitsNone = others.length > 1 && distance(nearest, path.length) >= 1e9;
  return fitsNone ? [{ path, code: 'no_variant', isMismatch: true }] : nearest;
}

function explainObject(context: Case, schema: Keywords, value: Record<string, unknown>, path: Path): Fault[] {
  const { properties = {}, patternProperties = {}, additionalProperties, propertyNames } = schema;
  const present = <Need>(needs: Record<string, Need> = {}): Need[] =>
    Object.entries(needs).flatMap(([key, need]) => (Object.hasOwn(value, key) ? [need] : []));
  const missing = [...(schema.required ?? []), ...present(schema.dependentRequired).flat()].filter(
    (key) => !Object.hasOwn(value, key),
  );
  const patterns = Object.entries(patternProperties).map(
    ([pattern, part]) => [new RegExp(pattern, 'u'), part] as const,
  );

  const parts = Object.entries(value).flatMap(([key, part]): Fault[] => {
    const named = [
      getOwn(properties, key) ?? [],
      patterns.filter(([pattern]) => pattern.test(key)).map(([, match]) => match),
    ].flat();
    const isRefused =
      (named.length === 0 && additionalProperties === false) || !context.validator.accepts(propertyNames ?? true, key);
    if (isRefused) return [{ path: [...path, key], code: 'key_not_allowed', params: { key } }];
    return (named.length > 0 ? named : [additionalProperties ?? true]).flatMap((inner) =>
      explain(context, inner, part, [...path, key]),
    );
  });
  const dependent = present(schema.dependentSchemas).flatMap((inner) => explain(context, inner, value, path));
  return [...missing.map((key) => ({ path: [...path, key], code: 'required' })), ...parts, ...dependent];
}

function explainArray(context: Case, schema: Keywords, value: unknown[], path: Path): Fault[] {
  const { items, prefixItems, additionalItems, contains, minContains, maxContains } = schema;
  const [first, rest] = isArray(items)
    ? [items as Schema[], additionalItems]
    : [prefixItems ?? [], items as Schema | undefined];
  const faults = value.flatMap((row, index) => explain(context, first[index] ?? rest ?? true, row, [...path, index]));
  const hasEntries = contains === undefined || context.validator.accepts({ contains, minContains, maxContains }, value);
  return hasEntries ? faults : [...faults, { path, code: 'wrong_entries' }];
}

/** What is evaluated depends on everything else in the schema, so only the validator's own errors can tell. */
function explainUnevaluated({ validator }: Case, schema: Keywords, value: unknown, path: Path): Fault[] {
  const refused = new Set(
    validator
      .errorsOf(schema, value)
      .flatMap(({ keywordLocation }, at, errors) =>
        /^#\/unevaluated\w+$/.test(keywordLocation) ? [errors[at + 1]?.instanceLocation.split('/')[1]] : [],
      ),
  );
  const keys = Object.keys(value ?? {}).filter((key) => refused.has(encodePointer(key)));
  return keys.map((key) =>
    isArray(value)
      ? { path: [...path, Number(key)], code: 'not_allowed' }
      : { path: [...path, key], code: 'key_not_allowed', params: { key } },
  );
}

export function explain(context: Case, schema: Schema, value: unknown, path: Path): Fault[] {
  const { validator } = context;
  if (validator.accepts(schema, value)) return [];
  if (typeof schema === 'boolean') return [{ path, code: 'not_allowed', isMismatch: true }];
  const inPlace = (inner: Schema | undefined): Fault[] => explain(context, inner ?? true, value, path);
  const faults = inPlace(validator.targetOf(schema));
  if (schema.$ref !== undefined && validator.draft === '7') return faults;

  for (const [keyword, word] of Object.entries(WORDINGS)) {
    if (!word || schema[keyword] === undefined || validator.accepts({ [keyword]: schema[keyword] as unknown }, value))
      continue;
    const [code, params] = word(schema[keyword] as never, value);
    const isMismatch = keyword === 'const' || keyword === 'enum' || keyword === 'type';
    if (isMismatch) return [{ path, code, params, isMismatch }];
    faults.push({ path, code, params });
    break;
  }
  const found = [
    faults,
    isRecord(value)
      ? explainObject(context, schema, value, path)
      : isArray(value)
        ? explainArray(context, schema, value, path)
        : [],
    ...(schema.allOf ?? []).map(inPlace),
    schema.if === undefined ? [] : inPlace(validator.accepts(schema.if, value) ? schema.then : schema.else),
    ...(['anyOf', 'oneOf'] as const).map((keyword) => {
      const variants = schema[keyword];
      return variants && !validator.accepts({ [keyword]: variants }, value)
        ? explainVariants(context, variants, value, path)
        : [];
    }),
  ].flat();
  if (found.length > 0) return found;
  const unevaluated = explainUnevaluated(context, schema, value, path);
  return unevaluated.length > 0 ? unevaluated : [{ path, code: 'invalid' }];
}
