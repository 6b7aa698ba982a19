import { getOwn, isRecord } from '../json/value.ts';
import { itemOf } from '../logic/names.ts';
import type { FormSpec } from '../spec.ts';
import type { DataField, FieldNode, GroupField, ObjectField, Path, ValueField } from '../tree.ts';

/** A short definition can unfold into any number of paths. */
export const MAX_PATHS = 10_000;

/** A field, with all that it is inside. */
export interface FieldPath {
  /** As a formula and the server's counts name it: `rooms.area` is that field in every row. */
  readonly name: string;
  readonly field: DataField;
  /** What a list's rows are, and otherwise the field itself. */
  readonly item: ValueField | ObjectField;
  readonly parent: FieldPath | undefined;
  /** The groups between it and its parent, outermost first. */
  readonly groups: readonly GroupField[];
}

const isInside = (path: FieldPath | undefined, scope: unknown): boolean =>
  path !== undefined && ((path.item.kind === 'object' && path.item.scope === scope) || isInside(path.parent, scope));

const known = new WeakMap<DataField, FieldPath[]>();

/** The first 10,000 fields at any depth, outermost first. An object that holds its own kind is not entered again. */
export function fieldPaths({ root }: Pick<FormSpec, 'root'>): readonly FieldPath[] {
  const cached = known.get(root);
  if (cached) return cached;
  const paths = new Map<string, FieldPath>();
  function add(fields: readonly FieldNode[], parent: FieldPath | undefined, groups: GroupField[]): void {
    for (const field of fields) {
      if (paths.size === MAX_PATHS) return;
      if (field.kind === 'group') add(field.fields, parent, [...groups, field]);
      if (field.kind === 'group' || field.kind === 'note') continue;
      const name = parent ? `${parent.name}.${field.name}` : field.name;
      // A field that is really called `a.b` keeps that name.
      if (!paths.has(name)) paths.set(name, { name, field, item: itemOf(field), parent, groups });
    }
  }
  add(root.scope.fields, undefined, []);
  for (const path of paths.values()) {
    const { item, parent } = path;
    if (item.kind === 'object' && item.scope !== root.scope && !isInside(parent, item.scope))
      add(item.scope.fields, path, []);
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
export function valuesAt({ field, parent }: FieldPath, answers: object): unknown[] {
  const values: unknown[] = [];
  for (const holder of parent ? valuesAt(parent, answers) : [answers]) {
    if (isRecord(holder)) addRows(field, getOwn(holder, field.name), values);
  }
  return values;
}

/** What a dotted name leads to. `rest` goes on inside a value, and `path` lacks the rows that the name leaves out. */
export interface NamedField {
  field: DataField;
  path: Path;
  rest: string[];
}

/** Each field that a name such as `guests.0.name` may stand for. As in a formula, a whole name comes before a path. */
export function* fieldsNamed({ root }: Pick<FormSpec, 'root'>, name: string): Generator<NamedField, void, void> {
  const steps = name.split('.');
  // Names with dots in them can reach one field in any number of ways.
  const seen = steps.map(() => new Set<DataField>());
  function* follow(field: DataField, from: number, path: Path): Generator<NamedField, void, void> {
    const step = steps[from];
    if (step === undefined || field.kind === 'value') return yield { field, path, rest: steps.slice(from) };
    if (seen[from]?.has(field)) return;
    seen[from]?.add(field);
    if (field.kind === 'list') {
      if (/^\d+$/.test(step)) yield* follow(field.item, from + 1, [...path, Number(step)]);
      return yield* follow(field.item, from, path);
    }
    for (let end = steps.length; end > from; end--) {
      const member = field.scope.members.get(steps.slice(from, end).join('.'));
      if (member) yield* follow(member, end, [...path, member.name]);
    }
  }
  yield* follow(root, 0, []);
}
