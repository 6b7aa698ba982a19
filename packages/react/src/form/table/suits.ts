import type { FieldNode } from '@formwork/spec';

/** A list that asks for a table, and whose rows are all the same plain fields. */
export function isTable(field: FieldNode): boolean {
  if (field.widget !== 'table' || field.kind !== 'list') return false;
  const { item } = field;
  return item.kind === 'object' && !item.folded && item.scope.fields.every(({ kind }) => kind !== 'group');
}
