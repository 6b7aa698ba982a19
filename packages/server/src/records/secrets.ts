// What is secret: the one answer for every export, search, filter and count. Only a record's own JSON shows it.
import type { DataField, FormSpec, Json, JsonObject, Scope } from '@formwork/spec';
import { createTranslator, isPassword, isRecord, setOwn } from '@formwork/spec/internal';
import type { FieldPath } from './field-paths.ts';
import { fieldsOf } from './fields.ts';

type Outline = Pick<FormSpec, 'root'>;
/** A field's own value, or all that is inside an object. */
type Part = DataField | Scope;

export type IsSecret = (field: DataField) => boolean;

/** A JSON Schema's `$kept` carries what the schema does not describe, which may have been a password once. */
export function holdsPassword(field: DataField): boolean {
  if (field.kind === 'list') return holdsPassword(field.item);
  return field.kind === 'value' && (isPassword(field) || (field.name === '$kept' && field.widget === 'hidden'));
}

function scopeOf(field: DataField): Scope | undefined {
  return field.kind === 'list' ? scopeOf(field.item) : field.kind === 'object' ? field.scope : undefined;
}

const known = new WeakMap<DataField, IsSecret>();

/** Passwords, and the fields that are computed from one at any remove. */
export function secretsOf({ root }: Outline): IsSecret {
  const cached = known.get(root);
  if (cached) return cached;

  const readers = new Map<Part, Part[]>();
  function flows(from: Part | undefined, to: Part): void {
    if (from && !readers.get(from)?.push(to)) readers.set(from, [to]);
  }
  const fields = [...fieldsOf({ root })];
  for (const scope of new Set(fields.flatMap((field) => scopeOf(field) ?? []))) {
    for (const member of scope.members.values()) for (const part of [member, scopeOf(member)]) flows(part, scope);
  }
  for (const field of fields) {
    // The parts of a selection join this list, and so this loop.
    const selections = field.logic?.compute?.inputs.map(({ selection }) => selection) ?? [];
    for (const { field: read, isWhole, parts } of selections) {
      flows(read, field);
      if (isWhole) flows(scopeOf(read), field);
      selections.push(...parts.values());
    }
  }

  const secrets = new Set<Part>(fields.filter(holdsPassword));
  for (const part of secrets) for (const reader of readers.get(part) ?? []) secrets.add(reader);
  const isSecret: IsSecret = (field) => secrets.has(field);
  known.set(root, isSecret);
  return isSecret;
}

/** Whether a path leads to, or through, a secret. */
export function isSecretPath(outline: Outline, path: FieldPath | undefined): boolean {
  return path !== undefined && (secretsOf(outline)(path.field) || isSecretPath(outline, path.parent));
}

/**
 * A value with its hidden fields taken out. So is whatever the definition does not describe: it was stored under an
 * older one, and may have been a password there. A field that has lost its `size` keeps its rows.
 */
export function withoutFields(isHidden: IsSecret, field: DataField, value: Json | undefined): Json | undefined {
  if (value === undefined || isHidden(field)) return undefined;
  if (field.kind === 'value') return value;
  const item = field.kind === 'list' ? field.item : field;
  if (Array.isArray(value)) return value.map((row) => withoutFields(isHidden, item, row) ?? null);
  if (field.kind === 'list') return withoutFields(isHidden, item, value);
  if (!isRecord(value)) return undefined;
  const shown: JsonObject = {};
  for (const name of Object.keys(value)) {
    const member = field.scope.members.get(name);
    const part = member && withoutFields(isHidden, member, value[name]);
    if (part !== undefined) setOwn(shown, name, part);
  }
  return shown;
}

/** A record as it may be exported. */
export function exportable(spec: FormSpec, record: JsonObject): JsonObject {
  const { root, adapter } = spec;
  const values = withoutFields(secretsOf(spec), root, adapter?.toFields(record) ?? record);
  return (adapter ? adapter.fromFields(values, createTranslator()).record : values) as JsonObject;
}
