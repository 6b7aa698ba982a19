import type { DataField, FormSpec, Json, JsonObject } from '@formwork/spec';
import { createTranslator, isPassword, isRecord } from '@formwork/spec/internal';

/** A JSON Schema's `$kept` carries what the schema does not describe, which may have been a password once. */
export function isSecret(field: DataField): boolean {
  if (field.kind === 'list') return isSecret(field.item);
  return field.kind === 'value' && (isPassword(field) || (field.name === '$kept' && field.widget === 'hidden'));
}

/**
 * A value with its hidden fields taken out. So is whatever the definition does not describe: it was stored under an
 * older one, and may have been a password there.
 */
export function withoutFields(
  isHidden: (field: DataField) => boolean,
  field: DataField,
  value: Json | undefined,
): Json | undefined {
  if (isHidden(field) || value === undefined) return undefined;
  if (field.kind === 'value') return value;
  if (field.kind === 'list')
    return Array.isArray(value)
      ? value.map((row) => withoutFields(isHidden, field.item, row) ?? null)
      : withoutFields(isHidden, field.item, value);
  if (!isRecord(value)) return undefined;
  const entries = Object.entries(value).flatMap(([name, part]): [string, Json][] => {
    const member = field.scope.members.get(name);
    const shown = member && withoutFields(isHidden, member, part);
    return shown === undefined ? [] : [[name, shown]];
  });
  return Object.fromEntries(entries);
}

/** A record as it may be exported. */
export function exportable({ root, adapter }: FormSpec, record: JsonObject): JsonObject {
  const values = withoutFields(isSecret, root, adapter?.toFields(record) ?? record);
  return (adapter ? adapter.fromFields(values, createTranslator()).record : values) as JsonObject;
}
