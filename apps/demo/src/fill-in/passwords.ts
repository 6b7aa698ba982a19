import type { DataField, FormSpec } from '@formwork/spec';

export const isPassword = (field: DataField): boolean =>
  field.kind === 'list'
    ? isPassword(field.item)
    : field.kind === 'value' && (field.fieldType.secret === true || field.widget === 'password');

/** With `isBlind`, the value is not looked at. An embedded model is not known here, so it may hold anything. */
function holds(field: DataField, value: unknown, isBlind: boolean): boolean {
  if (value === undefined && !isBlind) return false;
  if (field.kind === 'value') return isPassword(field);
  if (field.kind === 'list') return [value].flat().some((row) => holds(field.item, row, isBlind));
  if (field.model) return true;
  return [...field.scope.members].some(([name, member]) =>
    holds(member, (value as Record<string, unknown> | undefined)?.[name], isBlind),
  );
}

/** A JSON Schema's record is not laid out as its fields are, so there any password field counts. */
export const mayHoldPassword = (spec: FormSpec, record: object): boolean =>
  holds(spec.root, spec.style === 'json-schema' ? undefined : record, spec.style === 'json-schema');
