import type { DataField, FormSpec } from '@formwork/spec';
import { defaultValue, isArray } from '@formwork/spec/internal';
import { isPlain, own, type Values } from './data.ts';
import { toDraft } from './draft.ts';

/** A default for part of a triple pattern prefills its control, which then sends every part. */
function complete(field: DataField, value: unknown): unknown {
  if (field.kind === 'list') return isArray(value) ? value.map((row) => complete(field.item, row)) : value;
  if (!isPlain(value)) return value;
  if (field.kind === 'value')
    return isPlain(field.fieldType.untouched) ? { ...field.fieldType.untouched, ...value } : value;
  const entries = Object.entries(value).map(([name, part]) => {
    const member = field.scope.members.get(name);
    return [name, member ? complete(member, part) : part];
  });
  return Object.fromEntries(entries);
}

/** Only required fields fall back to their defaults: an optional one that a record lacks may have been cleared. */
function underlay(field: DataField, given: unknown, defaults: unknown): unknown {
  const isImplied = field.kind === 'object' && field.implied;
  if (given === undefined && !isImplied) return field.required ? defaults : undefined;
  if (field.kind !== 'object' || field.scope.pending || !isPlain(given ?? {})) return given;
  const entries = Array.from(field.scope.members, ([name, member]) => [
    name,
    underlay(member, own(given, name), own(defaults, name)),
  ]);
  return Object.fromEntries(entries);
}

/** The draft that a form starts with. */
export function firstDraft({ root, adapter }: FormSpec, record: object | undefined): Values {
  const hasRecord = record !== undefined && Object.keys(record).length > 0;
  return (startingDraft(root, hasRecord && adapter ? adapter.toFields(record) : record) ?? {}) as Values;
}

/** The draft that a field, such as a new row, starts with. */
export function startingDraft(field: DataField, record?: object): unknown {
  const defaults = complete(field, defaultValue(field));
  const isNew = !record || Object.keys(record).length === 0;
  return toDraft(field, isNew ? defaults : underlay(field, { ...record }, defaults));
}
