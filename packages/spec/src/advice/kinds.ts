// What a field or a formula gives, as far as its definition tells.
import { getOwn, isArray, isRecord } from '../json/value.ts';
import type { DataField } from '../tree.ts';
import { attempt } from '../traits/traits.ts';

export type Kind = 'number' | 'text' | 'boolean' | 'date' | 'datetime' | 'time' | 'unknown' | { list: Kind };

const MOMENTS = { date: '2030-12-31', datetime: '2030-12-31T14:30:00', time: '14:30:00' } as const;
const BY_JSON_TYPE: Record<string, Kind> = { number: 'number', integer: 'number', string: 'text', boolean: 'boolean' };
const WORDS = {
  number: 'a number',
  text: 'text',
  boolean: 'a yes or no',
  date: 'a date',
  datetime: 'a date-time',
  time: 'a time',
  unknown: 'a value',
};

export const isList = (kind: Kind): kind is { list: Kind } => typeof kind === 'object';
export const isMoment = (kind: Kind): kind is keyof typeof MOMENTS => !isList(kind) && kind in MOMENTS;
/** Dates and times are text too. */
export const isTextual = (kind: Kind): boolean => kind === 'text' || isMoment(kind);
export const entryOf = (kind: Kind): Kind => (isList(kind) ? entryOf(kind.list) : kind);
export const inWords = (kind: Kind): string => (isList(kind) ? 'a list' : WORDS[kind]);

/** The narrowest kind that takes in them all. */
export function unite(kinds: readonly Kind[]): Kind {
  const [first = 'unknown'] = kinds;
  if (kinds.length > 0 && kinds.every(isList)) return { list: unite(kinds.map(({ list }) => list)) };
  return kinds.every((kind) => kind === first) ? first : kinds.every(isTextual) ? 'text' : 'unknown';
}

export const kindOfValue = (value: unknown): Kind =>
  isArray(value) ? { list: 'unknown' } : (BY_JSON_TYPE[typeof value] ?? 'unknown');

/** Of those that are not blank. */
export const kindOfValues = (values: readonly unknown[]): Kind =>
  unite(values.filter((value) => value !== undefined && value !== null).map(kindOfValue));

function kindOfSchema(schema: unknown): Kind {
  if (!isRecord(schema)) return 'unknown';
  if (isArray(schema.enum)) return kindOfValues(schema.enum);
  if (isArray(schema.anyOf)) return unite(schema.anyOf.map(kindOfSchema));
  if (schema.type === 'array') return { list: schema.prefixItems ? 'unknown' : kindOfSchema(schema.items) };
  return (typeof schema.type === 'string' && getOwn(BY_JSON_TYPE, schema.type)) || 'unknown';
}

export const schemaOf = (field: DataField): Record<string, unknown> | undefined =>
  field.kind === 'value' ? attempt(() => field.fieldType.jsonSchema?.(field.options)) : undefined;

const known = new WeakMap<DataField, Kind>();

/** The kind of a field's value. A type says it through its `jsonSchema`, or failing that its `scale`. */
export function kindOfField(field: DataField): Kind {
  if (field.kind === 'list') return { list: kindOfField(field.item) };
  if (field.kind === 'object') return 'unknown';
  let kind = known.get(field);
  if (kind) return kind;
  const { display, scale, ownsSize } = field.fieldType;
  const schema = schemaOf(field);
  const pattern = display === 'time' ? schema?.pattern : undefined;
  const fits = ([name, sample]: [string, string]): boolean =>
    String(schema?.format).replace('-', '') === name ||
    (typeof pattern === 'string' && attempt(() => new RegExp(pattern, 'u').test(sample)) === true);
  const [only, other] = Object.entries(MOMENTS).filter(fits);
  kind =
    only && !other ? (only[0] as Kind) : !schema && scale === 'number' && !ownsSize ? 'number' : kindOfSchema(schema);
  known.set(field, kind);
  return kind;
}

const columns = new WeakMap<object, Map<string, Kind>>();

/** The kind of each key of some rows, found once for their `owner`. */
export function kindsOfColumns(owner: object, rows: Iterable<unknown>): ReadonlyMap<string, Kind> {
  let kinds = columns.get(owner);
  if (kinds) return kinds;
  kinds = new Map();
  for (const [key, value] of [...rows].filter(isRecord).flatMap<[string, unknown]>(Object.entries)) {
    const kind = kindOfValue(value);
    if (value !== null) kinds.set(key, unite([kinds.get(key) ?? kind, kind]));
  }
  columns.set(owner, kinds);
  return kinds;
}
