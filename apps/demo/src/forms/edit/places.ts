// Where a form keeps its values, named as the server's counts and formulas name them.
import type { DataField, FieldNode, FormSpec, ListField, Scope } from '@formwork/spec';
import { inEnglish } from '../../definitions.ts';

export interface Place {
  /** `rooms.area` is that field in every row. */
  name: string;
  /** With the labels of what it is in. */
  title: string;
  field: DataField;
  /** What its rows are if it is a list, and otherwise the field itself. */
  item: Exclude<DataField, ListField>;
  /** From the outermost down to the one that holds `item`. */
  lists: ListField[];
  parent: Place | undefined;
  /** Its own `visibleWhen`, and those of the steps and sections around it. */
  conditions: unknown[];
}

/** A short definition can unfold into any number of paths. This is how many the server counts. */
export const MAX_PLACES = 10_000;

const isInside = (place: Place | undefined, scope: Scope): boolean =>
  place !== undefined &&
  ((place.item.kind === 'object' && place.item.scope === scope) || isInside(place.parent, scope));

/** Outermost first. An object that holds its own kind is not entered again. */
export function placesOf({ root }: FormSpec): Map<string, Place> {
  const places = new Map<string, Place>();
  function add(fields: readonly FieldNode[], parent: Place | undefined, around: unknown[]): void {
    for (const field of fields) {
      const { visibleWhen } = field.properties;
      const conditions = visibleWhen === undefined ? around : [...around, visibleWhen];
      if (field.kind === 'group') add(field.fields, parent, conditions);
      if (field.kind === 'group' || field.kind === 'note' || places.size === MAX_PLACES) continue;
      const lists: ListField[] = [];
      let item = field;
      for (; item.kind === 'list'; item = item.item) lists.push(item);
      const name = parent ? `${parent.name}.${field.name}` : field.name;
      const title = [parent?.title, inEnglish(field.label) || field.name].filter(Boolean).join(' › ');
      if (!places.has(name)) places.set(name, { name, title, field, item, lists, parent, conditions });
    }
  }
  add(root.scope.fields, undefined, []);
  for (const place of places.values()) {
    const { item, parent } = place;
    if (item.kind === 'object' && item.scope !== root.scope && !isInside(parent, item.scope)) {
      add(item.scope.fields, place, []);
    }
  }
  return places;
}

type Test = (value: string) => string;

const inRows = (depth: number, test: Test): Test =>
  depth === 0 ? test : (list) => `any(each(${list}, ${inRows(depth - 1, test)('this')}))`;

/** A formula that is true of an answer in which `test` holds there, in any row. `depth` is how many of its own lists to enter. */
export function whereAt({ field, parent, lists }: Place, test: Test, depth = lists.length): string {
  const name = `{${field.name.replaceAll(/[\\}]/g, '\\$&')}}`;
  const here = inRows(depth, test);
  if (!parent) return here(name);
  return whereAt(parent, (holder) =>
    holder === 'this' ? here(name) : `not empty(${holder}) and ${here(`${holder}.${name}`)}`,
  );
}
