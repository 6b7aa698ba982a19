// Checking a record cleans it by today's definition. After a PATCH, what that took from the stored one is put back.
import type { DataField, FormSpec, Json, JsonObject, ListField, ObjectField, ValidateOptions } from '@formwork/spec';
import { childOf, getOwn, isRecord, OVER_BUDGET, rootOf, type Rules, type Site } from '@formwork/spec/internal';
import { canonicalJson } from '../storage/ids.ts';

type Values = Record<string, unknown>;

/** What a PATCH sends replaces whole top-level values, and `null` removes one. */
export const applyPatch = (stored: JsonObject, sent: Values): Values =>
  Object.fromEntries(Object.entries({ ...stored, ...sent }).filter(([name]) => getOwn(sent, name) !== null));

/** A place in a record, for asking its rules. A definition without rules has none. */
type RuledSite = { site: Site; rules: Rules } | undefined;

function inside(place: RuledSite, key: string | number): RuledSite {
  const site = place && childOf(place.site, key);
  return site && { site, rules: place.rules };
}

function isShown(place: RuledSite): boolean {
  try {
    return place?.rules.isShown(place.site) ?? true;
  } catch (error) {
    if (error === OVER_BUDGET) return true;
    throw error;
  }
}

function mapMembers(names: Iterable<string>, valueOf: (name: string) => Json | undefined): JsonObject {
  const entries = Array.from(new Set(names), (name) => [name, valueOf(name)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as JsonObject;
}

const partOf = (value: Json | undefined, name: string): Json | undefined =>
  isRecord(value) ? (getOwn(value, name) as Json | undefined) : undefined;

const namesOf = (...values: (Json | undefined)[]): string[] =>
  values.flatMap((value) => (isRecord(value) ? Object.keys(value) : []));

/** A value that was not sent stays as stored, unless it is computed or this very PATCH hides it. */
function unsent(
  field: DataField,
  stored: Json | undefined,
  clean: Json | undefined,
  before: RuledSite,
  after: RuledSite,
): Json | undefined {
  if (!isShown(after)) return isShown(before) ? undefined : stored;
  if (stored === undefined || field.logic?.compute) return clean;
  if (field.kind === 'list' && Array.isArray(stored)) {
    const rows = Array.isArray(clean) ? clean : [];
    return stored.map(
      (row, index) => unsent(field.item, row, rows[index], inside(before, index), inside(after, index)) ?? null,
    );
  }
  if (field.kind !== 'object' || !isRecord(stored)) return stored;
  return mapMembers(namesOf(stored, clean), (name) => {
    const member = field.scope.members.get(name);
    const value = partOf(stored, name);
    return member ? unsent(member, value, partOf(clean, name), inside(before, name), inside(after, name)) : value;
  });
}

/** The parts of a value that the definition describes. */
function described(field: DataField, value: Json | undefined): Json | undefined {
  if (field.kind === 'list' && Array.isArray(value)) return value.map((row) => described(field.item, row) ?? null);
  if (field.kind !== 'object' || !isRecord(value)) return value;
  return mapMembers(namesOf(value), (name) => {
    const member = field.scope.members.get(name);
    return member && described(member, partOf(value, name));
  });
}

/** Rows have no ids. One that is unchanged is found wherever it has moved, and an edited one by its place. */
function matchRows({ item }: ListField, stored: Json[], clean: Json[]): (Json | undefined)[] {
  const keyOf = (row: Json): string => canonicalJson(described(item, row));
  const waiting = Map.groupBy(stored.keys(), (index) => keyOf(stored[index] ?? null));
  const found = clean.map((row) => waiting.get(keyOf(row))?.shift());
  const taken = new Set(found);
  const isInPlace = stored.length === clean.length && found.every((from, index) => (from ?? index) === index);
  return found.map((from, index) => stored[from ?? (isInPlace && !taken.has(index) ? index : -1)]);
}

/** A value that was sent replaces the stored one, but for parts whose fields have left: nobody could send those. */
function replaced(
  field: DataField,
  stored: Json | undefined,
  sent: unknown,
  clean: Json | undefined,
): Json | undefined {
  if (field.kind === 'list' && Array.isArray(stored) && Array.isArray(clean)) {
    const earlier = matchRows(field, stored, clean);
    const given: unknown[] = Array.isArray(sent) ? sent : [];
    return clean.map((row, index) => replaced(field.item, earlier[index], given[index], row) ?? null);
  }
  if (field.kind !== 'object' || !isRecord(stored) || !isRecord(clean)) return clean;
  return mapMembers(namesOf(clean, stored), (name) => {
    const member = field.scope.members.get(name);
    const given = isRecord(sent) ? getOwn(sent, name) : undefined;
    if (member) return replaced(member, partOf(stored, name), given, partOf(clean, name));
    return given === null ? undefined : partOf(stored, name);
  });
}

/** `clean` is the patched record as `validate` gave it back. */
export function keepUnsent(
  spec: FormSpec,
  stored: JsonObject,
  sent: Values,
  clean: JsonObject,
  time?: ValidateOptions,
): JsonObject {
  const root: ObjectField = spec.root;
  const [before, after] = [stored, applyPatch(stored, sent)].map((record) => rootOf(spec, record, time).logic);
  return mapMembers(namesOf(clean, stored), (name) => {
    const member = root.scope.members.get(name);
    const [was, now, given] = [partOf(stored, name), partOf(clean, name), getOwn(sent, name)];
    if (!member) return given === null ? undefined : was;
    return given === undefined
      ? unsent(member, was, now, inside(before, name), inside(after, name))
      : replaced(member, was, given, now);
  });
}

/** The PATCH that a PUT amounts to: the top-level values that differ, and `null` for those that it leaves out. */
export function changesIn(stored: JsonObject, sent: Values): Values {
  const names = [...new Set([...Object.keys(stored), ...Object.keys(sent)])];
  const valueIn = (record: Values, name: string): unknown => getOwn(record, name) ?? null;
  const changed = names.filter((name) => canonicalJson(valueIn(stored, name)) !== canonicalJson(valueIn(sent, name)));
  return Object.fromEntries(changed.map((name) => [name, valueIn(sent, name)]));
}

/** After a PUT, a value that came back as it is stored is kept as a PATCH keeps one that was not sent. */
export function keepUnchanged(
  spec: FormSpec,
  stored: JsonObject,
  changes: Values,
  clean: JsonObject,
  time?: ValidateOptions,
): JsonObject {
  const kept = keepUnsent(spec, stored, changes, clean, time);
  return mapMembers(namesOf(clean, kept), (name) => partOf(Object.hasOwn(changes, name) ? clean : kept, name));
}
