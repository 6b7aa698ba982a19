import type { DataField, FormSpec } from '@formwork/spec';

/** Every field, once. */
export function fieldsOf({ root }: Pick<FormSpec, 'root'>): Set<DataField> {
  const fields = new Set<DataField>([root]);
  const scopes = new Set<unknown>();
  for (const field of fields) {
    if (field.kind === 'list') fields.add(field.item);
    if (field.kind !== 'object' || scopes.has(field.scope)) continue;
    scopes.add(field.scope);
    for (const member of field.scope.members.values()) fields.add(member);
  }
  return fields;
}
