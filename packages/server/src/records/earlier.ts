// A definition changes after its records are written. What a write leaves as it was is neither refused nor lost.
import type { DataField, FormSpec, Issue, Json, JsonObject, Path, ValidateOptions, ValueField } from '@formwork/spec';
import { fieldPaths, valuesAt } from '@formwork/spec/inspect';
import {
  dottedName,
  fileFault,
  type FileOptions,
  fileRulesOf,
  getOwn,
  isRecord,
  setOwn,
  toFile,
} from '@formwork/spec/internal';
import { canonicalJson } from '../storage/ids.ts';

/** A record, with what today's definition makes of it. */
export interface Inspected {
  input: unknown;
  value: Json | undefined;
  issues: Issue[];
}

const partOf = (value: unknown, step: string | number): unknown =>
  Array.isArray(value) ? value[Number(step)] : isRecord(value) ? getOwn(value, String(step)) : undefined;

const partsOf = (value: unknown): [step: string | number, part: unknown][] =>
  Array.isArray(value) ? [...value.entries()] : isRecord(value) ? Object.entries(value) : [];

/** Rows have no ids and may move, so a value is known by its field's name and by itself. */
const keyOf = (path: Path, value: unknown): string => `${dottedName(path)}\0${canonicalJson(value)}`;

/** A list of files, some of which the field holds already. Only the others have to meet today's rules. */
function keptFiles(field: ValueField, sent: unknown[], isHeld: (file: unknown) => boolean): Json | undefined {
  const { size } = field.options as FileOptions;
  const rules = fileRulesOf(field);
  if (!rules || !size || sent.length < size.min) return undefined;
  const files = sent.map(toFile);
  const added = files.filter((file) => !file || !isHeld(file));
  const isTaken = (file: (typeof files)[number]): boolean =>
    file !== undefined && 'id' in file && !fileFault(file, rules);
  return added.length === 0 || (sent.length <= size.max && added.every(isTaken)) ? (files as Json) : undefined;
}

/** For `validate`: lets a refused value stand, if the record holds it in that field already. */
export function keeperOf(spec: FormSpec, stored: JsonObject): NonNullable<ValidateOptions['keep']> {
  const known = new Map<object, Set<string>>();
  const valuesOf = (field: DataField): unknown[] =>
    fieldPaths(spec)
      .filter((path) => path.field === field || path.item === field)
      .flatMap((path) => valuesAt(path, stored))
      .flatMap((value) => (field.kind === 'value' && fileRulesOf(field) ? [value, ...[value].flat()] : [value]));
  return (given, sent, clean) => {
    const field = given as DataField;
    // Its parts have each been asked.
    if (field.kind !== 'value' && clean !== undefined) return undefined;
    const values = known.get(field) ?? new Set(valuesOf(field).map(canonicalJson));
    known.set(field, values);
    const isHeld = (value: unknown): boolean => values.has(canonicalJson(value));
    if (isHeld(sent)) return sent as Json;
    return field.kind === 'value' && Array.isArray(sent) ? keptFiles(field, sent, isHeld) : undefined;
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
  for (const [step, part] of partsOf(input)) {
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
  const leftovers = new Set<string>();
  function note(path: Path, value: unknown): void {
    leftovers.add(keyOf(path, value));
    for (const [step, part] of partsOf(value)) note([...path, step], part);
  }
  // An object that holds nothing else is dropped whole, on either side.
  function isLeftover(path: Path, value: unknown): boolean {
    if (leftovers.has(keyOf(path, value))) return true;
    const parts = partsOf(value).filter(([, part]) => part !== null);
    return parts.length > 0 && parts.every(([step, part]) => isLeftover([...path, step], part));
  }
  for (const [path, value] of droppedFrom(before.input, before.value)) note(path, value);
  // Listed first, since the walk reads what the loop writes.
  const dropped = [...droppedFrom(after.input, after.value)];
  for (const [path, value, holder] of dropped)
    if (isLeftover(path, value)) setOwn(holder as JsonObject, String(path.at(-1)), value as Json);
}
