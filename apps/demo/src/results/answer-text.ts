// How answers read in the table and the charts, by their types' traits.
import { createTranslator, type DataField, type ValueField, valueToText } from '@formwork/spec';
import { isSecret, kindOf, relationOf } from '@formwork/spec/inspect';

const MAX_LENGTH = 200;

const english = createTranslator('en');

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A trait may be a plugin's code, and the page must outlive its mistakes. */
export function ask<Answer>(field: DataField, question: (field: ValueField) => Answer): Answer | undefined {
  try {
    return field.kind === 'value' && !isSecret(field) ? question(field) : undefined;
  } catch {
    return undefined;
  }
}

export const relatedModelOf = (field: DataField): string | undefined => ask(field, relationOf);

export const isNumeric = (field: DataField): boolean => ask(field, kindOf) === 'number';

/** Coordinates are too long for a line, so they are summed up, unless their type has words of its own. */
function summaryOf({ fieldType }: ValueField, value: unknown): string | undefined {
  if (fieldType.toText || fieldType.toGeometry || !Array.isArray(value)) return undefined;
  switch (fieldType.geometry) {
    case 'Point':
      return value
        .slice(0, 2)
        .map((part) => Number(Number(part).toFixed(4)))
        .join(', ');
    case 'LineString':
      return `Line of ${counted(value.length, 'point')}`;
    case 'Polygon':
      return value.length > 1 ? `Area with ${counted(value.length - 1, 'hole')}` : 'Area';
    default:
      return undefined;
  }
}

const partsOf = ({ fieldType, options }: ValueField, value: unknown): string | undefined =>
  fieldType.toText
    ? undefined
    : fieldType
        .toEntries?.(value, options, english)
        ?.map((entry) => entry.join(': '))
        .join(', ');

/** One line for a value. What is nested is only counted, so a password inside it never shows. */
export function lineOf(field: DataField, value: unknown): string {
  if (value === undefined || value === null) return '';
  if (isSecret(field)) return '••••••••';
  if (field.kind === 'list' && field.item.kind === 'value' && Array.isArray(value))
    return value.map((row) => lineOf(field.item, row)).join(', ');
  if (field.kind !== 'value')
    return counted(typeof value === 'object' ? Object.keys(value).length : 1, field.kind === 'list' ? 'item' : 'value');
  const text = ask(field, () => summaryOf(field, value) ?? partsOf(field, value)) ?? valueToText(field, value, english);
  return text.replace(/\n */g, ' ').slice(0, MAX_LENGTH);
}
