// An object's schema as layers: what always holds, and what holds under each condition.
import type { JsonObject } from '@formwork/spec';
import { getOwn, isRecord } from '@formwork/spec/internal';
import { IN_PLACE, type Schema, subschemasOf } from '../schema/schema.ts';
import type { SchemaValidator } from '../schema/validator.ts';
import { type Branch, choicesOf, type Outline, outlineOf } from './outline.ts';
import { isBlank } from './shape.ts';

export interface Layer {
  parent: Layer | undefined;
  /** Absent for the layer that always holds. */
  branch: Branch | undefined;
  outline: Outline;
  /** The properties that its condition looks at, and those of the layers around it. */
  reads: ReadonlySet<string>;
  /** The answers that its `if` waits for, as paths. */
  awaits: string[][];
  /** No field of this object tells whether it holds, so it is offered and demands nothing. */
  isUnsure: boolean;
}

/** Where fields of the object decide between variants, there is nothing to pick: each variant is a branch. */
export function selectorsOf(
  variants: Schema[],
  known: ReadonlySet<string>,
  validator: SchemaValidator,
): Schema[] | undefined {
  const listed = variants.map((variant) =>
    Object.entries(outlineOf([variant], validator).properties).flatMap(([key, allOf]) => {
      const choices = known.has(key) ? choicesOf(outlineOf(allOf, validator), validator) : undefined;
      return choices ? [{ key, allOf, values: choices.map(({ value }) => JSON.stringify(value)) }] : [];
    }),
  );
  if (listed.some((deciding) => deciding.length === 0)) return undefined;
  // One property that tells them all apart decides alone, and the others follow it.
  const tag = listed[0]?.find(({ key }) => {
    const lists = listed.map((deciding) => deciding.find((other) => other.key === key)?.values);
    return !lists.includes(undefined) && new Set(lists.flat()).size === lists.flat().length;
  });
  return listed.map((deciding) => {
    const used = deciding.filter(({ key }) => !tag || key === tag.key);
    const properties = Object.fromEntries(used.map(({ key, allOf }) => [key, { allOf }]));
    return { properties, required: Object.keys(properties) } as Schema;
  });
}

/** A schema, and all within it that check the same value. */
function inPlace(schema: unknown, validator: SchemaValidator): Record<string, unknown>[] {
  if (!isRecord(schema)) return [];
  const inner = subschemasOf(schema).flatMap(([part, [keyword]]) => (IN_PLACE.has(String(keyword)) ? [part] : []));
  return [schema, ...[...inner, validator.targetOf(schema)].flatMap((part) => inPlace(part, validator))];
}

/** The properties whose values a condition tests, each with its test. */
export const testsIn = (schema: unknown, validator: SchemaValidator): [string, Schema][] =>
  inPlace(schema, validator).flatMap(({ properties }) => Object.entries((properties ?? {}) as Record<string, Schema>));

const requiredIn = (schema: unknown, validator: SchemaValidator): string[] =>
  inPlace(schema, validator).flatMap(({ required }) => (required as string[] | undefined) ?? []);

function pathsTested(schema: Schema, validator: SchemaValidator, seen = new Set<Schema>()): string[][] {
  if (seen.has(schema)) return [];
  seen.add(schema);
  return testsIn(schema, validator).flatMap(([key, test]) => {
    const inner = pathsTested(test, validator, seen);
    return typeof test === 'boolean' ? [] : inner.length > 0 ? inner.map((path) => [key, ...path]) : [[key]];
  });
}

export const lineOf = (layer: Layer | undefined): Layer[] => (layer ? [layer, ...lineOf(layer.parent)] : []);

export function layersOf(outline: Outline, taken: ReadonlySet<string>, validator: SchemaValidator): Layer[] {
  function within(layer: Layer): Layer[] {
    const line = lineOf(layer);
    const known = new Set([...taken, ...line.flatMap((outer) => Object.keys(outer.outline.properties))]);
    const ofUnions = layer.outline.unions.flatMap((variants): Branch[] => {
      const selectors = selectorsOf(variants, known, validator);
      // Inside a branch there is no picker, so every variant's fields are offered.
      return selectors || layer.parent
        ? variants.map((then, index) => ({ when: selectors?.[index] ?? true, then }))
        : [];
    });
    const inner = [...layer.outline.branches, ...ofUnions].flatMap((branch) => {
      const named = requiredIn(branch.when, validator);
      const keys = [...named, ...testsIn(branch.when, validator).map(([key]) => key)];
      // An `if` that requires an optional property has said what leaving it out means.
      const isAwaited = ([key = '']: string[]): boolean =>
        !named.includes(key) || line.some((outer) => outer.outline.required.has(key));
      return within({
        parent: layer,
        branch,
        outline: outlineOf([branch.then], validator),
        reads: new Set([...layer.reads, ...keys]),
        awaits: branch.test === undefined ? [] : pathsTested(branch.test, validator).filter(isAwaited),
        isUnsure: layer.isUnsure || branch.when === true || keys.some((key) => taken.has(key)),
      });
    });
    return [layer, ...inner];
  }
  return within({ parent: undefined, branch: undefined, outline, reads: new Set(), awaits: [], isUnsure: false });
}

/** By the letter of the schema, to which a test of a missing property is passed. */
export const holds = (layer: Layer, record: object, validator: SchemaValidator): boolean =>
  lineOf(layer).every(({ branch }) => !branch || validator.accepts(branch.when, record));

const valueAt = (record: unknown, path: string[]): unknown =>
  path.reduce((outer: unknown, key) => (isRecord(outer) ? getOwn(outer, key) : undefined), record);

/** The first answer that must be given before a layer can be said to hold. */
export function awaitedBy(layer: Layer, record: JsonObject, validator: SchemaValidator): string[] | undefined {
  for (const { branch, awaits } of lineOf(layer).toReversed()) {
    const blanks = awaits.filter((path) => isBlank(valueAt(record, path)));
    if (blanks.length === 0 || !branch) continue;
    if (blanks.length === awaits.length) return blanks[0];
    // One wrong answer settles it for `else`, but `then` needs every one that is tested outright.
    const outright = branch.when === branch.test ? outlineOf([branch.when], validator).properties : {};
    const needed = blanks.find(([key = '']) => Object.hasOwn(outright, key));
    if (needed) return needed;
  }
  return undefined;
}
