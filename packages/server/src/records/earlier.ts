// A definition changes after its records are written. What a write leaves as it was is neither refused nor lost.
import type { DataField, FormSpec, Issue, Json, JsonObject, Path } from '@formwork/spec';
import { dottedName, getOwn, isRecord, setOwn } from '@formwork/spec/internal';
import { canonicalJson } from '../storage/ids.ts';
import { fieldPaths, valuesAt } from './field-paths.ts';

/** A record, with what today's definition makes of it. */
export interface Inspected {
  input: unknown;
  value: Json | undefined;
  issues: Issue[];
}

const partOf = (value: unknown, step: string | number): unknown =>
  Array.isArray(value) ? value[Number(step)] : isRecord(value) ? getOwn(value, String(step)) : undefined;

/** Rows have no ids and may move, so a value is known by its field's name and by itself. */
const keyOf = (path: Path, value: unknown): string => `${dottedName(path)}\0${canonicalJson(value)}`;

/** For `validate`: whether a record holds this value in this field. */
export function storedIn(spec: FormSpec, stored: JsonObject): (field: object, value: unknown) => boolean {
  const known = new Map<object, Set<string>>();
  const valuesOf = (field: DataField): unknown[] =>
    fieldPaths(spec)
      .filter((path) => path.field === field || path.item === field)
      .flatMap((path) => valuesAt(path, stored));
  return (field, value) => {
    const values = known.get(field) ?? new Set(valuesOf(field as DataField).map(canonicalJson));
    known.set(field, values);
    return values.has(canonicalJson(value));
  };
}

/** The issues of a write that the stored record did not have. Each of its own excuses one. */
export function newIssues(before: Inspected, after: Inspected): Issue[] {
  const keysOf = ({ input }: Inspected, { path, code, message }: Issue): string =>
    `${code === 'check' ? message : code}\0${keyOf(path, path.reduce(partOf, input))}`;
  const excuses = Map.groupBy(before.issues, (issue) => keysOf(before, issue));
  return after.issues.filter((issue) => !excuses.get(keysOf(after, issue))?.pop());
}

type Dropped = [path: Path, value: unknown, holder: Json[] | JsonObject];

/** The parts of an input that checking left out, each with the clean object or list that it would go in. */
function* droppedFrom(input: unknown, clean: Json | undefined, path: Path = []): Generator<Dropped> {
  const isAlike = Array.isArray(input) ? Array.isArray(clean) : isRecord(input) && isRecord(clean);
  if (!isAlike || input === clean) return;
  for (const [step, part] of Array.isArray(input) ? input.entries() : Object.entries(input as object)) {
    const kept = partOf(clean, step) as Json | undefined;
    if (part !== null && (kept ?? undefined) === undefined) yield [[...path, step], part, clean as Dropped[2]];
    else if (typeof part === 'object') yield* droppedFrom(part, kept, [...path, step]);
  }
}

export const dropsAnything = ({ input, value }: Inspected): boolean => !droppedFrom(input, value).next().done;

/**
 * Puts back into `after.value` what was sent as it is stored, and would be dropped from the stored record too: its
 * field has been removed, or a later rule hides it. What this very write hides still goes.
 */
export function restoreLeftovers(before: Inspected, after: Inspected): void {
  const leftovers = new Set(Array.from(droppedFrom(before.input, before.value), ([path, value]) => keyOf(path, value)));
  // Listed first, since the walk reads what the loop writes.
  const dropped = [...droppedFrom(after.input, after.value)];
  for (const [path, value, holder] of dropped)
    if (leftovers.has(keyOf(path, value))) setOwn(holder as JsonObject, String(path.at(-1)), value as Json);
}
