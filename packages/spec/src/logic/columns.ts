// A choice may have keys of its own, such as a price. Read across a field's choices, each is a column.
import { getOwn, isArray, isRecord } from '../json/value.ts';
import type { FieldNode } from '../tree.ts';
import { choicesOf } from '../traits/traits.ts';
import type { Meter } from './rule.ts';

type Rows = ReadonlyMap<unknown, Record<string, unknown>>;

const known = new WeakMap<FieldNode, Rows>();

/** Each choice with all its keys, by its value. */
export function choiceRows(field: FieldNode): Rows {
  if (!known.has(field)) {
    const written = new Map(
      [field.properties.choices]
        .flat()
        .filter(isRecord)
        .map((entry) => [entry.value, entry]),
    );
    const choices = field.kind === 'value' ? choicesOf(field) : [];
    known.set(field, new Map(choices.map((choice) => [choice.value, { ...written.get(choice.value), ...choice }])));
  }
  return known.get(field) as Rows;
}

/** A matrix's rows, by their keys in its value. */
export const matrixRows = (field: FieldNode | undefined): string[] | undefined =>
  field?.kind === 'value' ? field.fieldType.rows?.(field.options).map(({ value }) => String(value)) : undefined;

/** Maps each choice that a value picks. Those of a matrix come as a list. */
export const mapPicked = (value: unknown, map: (picked: unknown) => unknown): unknown =>
  isArray(value) || isRecord(value) ? Object.values(value).map((part) => mapPicked(part, map) ?? null) : map(value);

/** Gives the way to read a column of what is picked, if any choice has that key. A label is in its first language. */
export function columnOf(field: FieldNode, key: string, meter: Meter): ((value: unknown) => unknown) | undefined {
  const rows = choiceRows(field);
  meter.spend(rows.size / 100);
  if (matrixRows(field)?.includes(key) || ![...rows.values()].some((row) => Object.hasOwn(row, key))) return undefined;
  return (value) =>
    mapPicked(value, (picked) => {
      const cell = getOwn(rows.get(picked) ?? {}, key);
      return key === 'label' && isRecord(cell) ? Object.values(cell)[0] : cell;
    });
}
