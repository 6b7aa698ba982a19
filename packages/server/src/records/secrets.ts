// Leaves secrets out of every export, search, filter and count. Only a record's own JSON shows them.
import type { DataField, FormSpec, Json, JsonObject } from '@formwork/spec';
import { type FieldPath, isSecret } from '@formwork/spec/inspect';
import { createTranslator, isRecord, setOwn } from '@formwork/spec/internal';

/** Whether a path leads to, or through, a secret. */
export const isSecretPath = (path: FieldPath | undefined): boolean =>
  path !== undefined && (isSecret(path.field) || isSecretPath(path.parent));

/**
 * A value with its hidden fields taken out. So is whatever the definition does not describe: it was stored under an
 * older one, and may have been a password there. A field that has lost its `size` keeps its rows.
 */
export function withoutFields(
  isHidden: (field: DataField) => boolean,
  field: DataField,
  value: Json | undefined,
): Json | undefined {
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
  const values = withoutFields(isSecret, root, adapter?.toFields(record) ?? record);
  return (adapter ? adapter.fromFields(values, createTranslator()).record : values) as JsonObject;
}
