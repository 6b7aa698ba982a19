import type { DataField, FormSpec, ListField } from '@formwork/spec';
import { printName } from '@formwork/spec/formula';
import { type FieldPath, fieldPaths } from '@formwork/spec/inspect';
import { inEnglish } from '../../definitions.ts';

/** By the names that the server's counts give them. */
export const pathsOf = (spec: FormSpec): Map<string, FieldPath> =>
  new Map(fieldPaths(spec).map((path) => [path.name, path]));

/** With the labels of what it is in. */
export const titleAt = ({ field, parent }: FieldPath): string =>
  (parent ? `${titleAt(parent)} › ` : '') + (inEnglish(field.label) || field.name);

/** From the outermost down to the one that holds the item. */
export const listsIn = (field: DataField): ListField[] =>
  field.kind === 'list' ? [field, ...listsIn(field.item)] : [];

/** Its own `visibleWhen`, and those of the steps and sections around it. */
export const conditionsAt = ({ groups, field }: FieldPath): unknown[] =>
  [...groups, field].map(({ properties }) => properties.visibleWhen).filter((rule) => rule !== undefined);

type Test = (value: string) => string;

const inRows = (depth: number, test: Test): Test =>
  depth === 0 ? test : (list) => `any(each(${list}, ${inRows(depth - 1, test)('this')}))`;

/** A formula that is true of an answer in which `test` holds there, in any row. `depth` is how many of its own lists to enter. */
export function whereAt({ field, parent }: FieldPath, test: Test, depth = listsIn(field).length): string {
  const name = printName([field.name]);
  const here = inRows(depth, test);
  if (!parent) return here(name);
  return whereAt(parent, (holder) =>
    holder === 'this' ? here(name) : `not empty(${holder}) and ${here(`${holder}.${name}`)}`,
  );
}
