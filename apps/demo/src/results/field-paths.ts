import type { Choice, DataField, FormSpec, Scope, ValueField } from '@formwork/spec';
import { inEnglish } from '../definitions.ts';
import { isPassword } from '../fill-in/passwords.ts';
import { ask } from './answer-text.ts';

/** A short definition can unfold into any number of paths. */
const MAX_PATHS = 2000;

/** A field that holds values, at any depth. */
export interface FieldPath {
  /** As the server's counts name it: `rooms.area` is that field in every row. */
  name: string;
  /** With the labels of what it is in. */
  title: string;
  /** From the top-level field down to this one. */
  steps: DataField[];
  /** What its rows are if it is a list, and otherwise the field itself. */
  item: ValueField;
}

/** The fields that a JSON Schema only implies start with `$`. */
const isImplied = ({ style }: FormSpec, { name }: DataField): boolean =>
  style === 'json-schema' && name.startsWith('$');

export const columnsOf = (spec: FormSpec): DataField[] =>
  [...spec.root.scope.members.values()].filter((field) => !isImplied(spec, field));

const itemOf = (field: DataField): Exclude<DataField, { kind: 'list' }> =>
  field.kind === 'list' ? itemOf(field.item) : field;

/** In the form's order, without passwords. An object that holds its own kind is not entered again. */
export function fieldPathsOf(spec: FormSpec): FieldPath[] {
  const paths: FieldPath[] = [];
  let visits = 0;
  function visit(scope: Scope, above: DataField[], entered: Scope[]): void {
    for (const field of scope.members.values()) {
      if (++visits > MAX_PATHS) return;
      const [item, steps] = [itemOf(field), [...above, field]];
      if (item.kind === 'object') {
        if (!entered.includes(item.scope)) visit(item.scope, steps, [...entered, item.scope]);
      } else if (!isPassword(item) && !isImplied(spec, field)) {
        const labels = steps.filter((step) => !isImplied(spec, step)).map(({ label }) => inEnglish(label));
        paths.push({ name: steps.map(({ name }) => name).join('.'), title: labels.join(' › '), steps, item });
      }
    }
  }
  visit(spec.root.scope, [], [spec.root.scope]);
  return paths;
}

/** A field may be called `constructor`. */
export const memberOf = <Value = unknown>(holder: Record<string, Value> | undefined, name: string): Value | undefined =>
  typeof holder === 'object' && holder !== null && Object.hasOwn(holder, name) ? holder[name] : undefined;

function rowsOf(field: DataField, value: unknown): unknown[] {
  if (field.kind === 'list' && Array.isArray(value)) return value.flatMap((row) => rowsOf(field.item, row));
  return value === undefined || value === null ? [] : [value];
}

/** What a record has at a path, with one value for each row of the lists on the way. */
export const valuesAt = ({ steps }: FieldPath, record: object): unknown[] =>
  steps.reduce<unknown[]>(
    (holders, field) =>
      holders.flatMap((holder) => rowsOf(field, memberOf(holder as Record<string, unknown>, field.name))),
    [record],
  );

/** A type with no such trait offers the `choices` in its options. */
export function choicesOf(field: ValueField): readonly Choice[] {
  const offered = ask(
    field,
    ({ fieldType, options }) => fieldType.choices?.(options) ?? (options as { choices?: Choice[] }).choices,
  );
  return Array.isArray(offered) ? (offered as Choice[]) : [];
}

/** The JSON type of a clean value, where its type tells. */
export const jsonTypeOf = (field: ValueField): unknown =>
  ask(field, ({ fieldType, options }) => fieldType.jsonSchema?.(options).type);

/** A record holds one value there at most. */
export const isSingle = ({ steps, item }: FieldPath): boolean =>
  steps.every(({ kind }) => kind !== 'list') && !item.fieldType.ownsSize;
