import type { DataField, FormSpec, JsonObject } from '@formwork/spec';
import { getOwn, isRecord } from '@formwork/spec/internal';

/** A short definition can unfold into any number of paths. */
export const MAX_PATHS = 10_000;

export interface FieldPath {
  /** As a formula names it: `rooms.area` is that field in every row. */
  name: string;
  field: DataField;
  /** What a list's rows are, and otherwise the field itself. */
  item: DataField;
  parent: FieldPath | undefined;
}

export const itemOf = (field: DataField): DataField => (field.kind === 'list' ? itemOf(field.item) : field);

const isInside = (path: FieldPath | undefined, scope: unknown): boolean =>
  path !== undefined && ((path.item.kind === 'object' && path.item.scope === scope) || isInside(path.parent, scope));

const known = new WeakMap<DataField, FieldPath[]>();

/** The fields at every depth, outermost first. An object that holds its own kind is not entered again. */
export function fieldPaths({ root }: Pick<FormSpec, 'root'>): FieldPath[] {
  const cached = known.get(root);
  if (cached) return cached;
  const paths = new Map<string, FieldPath>();
  function addMembers(object: DataField, parent: FieldPath | undefined): void {
    for (const field of object.kind === 'object' ? object.scope.members.values() : []) {
      if (paths.size === MAX_PATHS) return;
      const name = parent ? `${parent.name}.${field.name}` : field.name;
      // A field that is really called `a.b` keeps that name.
      if (!paths.has(name)) paths.set(name, { name, field, item: itemOf(field), parent });
    }
  }
  addMembers(root, undefined);
  for (const path of paths.values()) {
    const { item, parent } = path;
    if (item.kind === 'object' && item.scope !== root.scope && !isInside(parent, item.scope)) addMembers(item, path);
  }
  const found = [...paths.values()];
  known.set(root, found);
  return found;
}

function addRows(field: DataField, value: unknown, values: unknown[]): void {
  // An object that has lost its `size` still holds rows.
  if (field.kind !== 'value' && Array.isArray(value))
    for (const row of value) addRows(field.kind === 'list' ? field.item : field, row, values);
  else if (value !== undefined && value !== null) values.push(value);
}

/** What a record has at a path, with one value for each row of the lists on the way. */
export function valuesAt({ field, parent }: FieldPath, answers: JsonObject): unknown[] {
  const values: unknown[] = [];
  for (const holder of parent ? valuesAt(parent, answers) : [answers]) {
    if (isRecord(holder)) addRows(field, getOwn(holder, field.name), values);
  }
  return values;
}
