import { fitsDouble, isDecimal } from '../json/numbers.ts';
import { plainText } from '../json/plain-text.ts';
import type { Size } from '../tree.ts';
import { boundKeywords, readBounds } from './bounds.ts';
import { type CheckContext, defineFieldType, type FieldType } from './field-type.ts';

function checkNumber(input: unknown, { min, max }: Size, context: CheckContext): number | undefined {
  // Spellings such as "+5", ".5" and "007" are not JSON, so they arrive here as text.
  if (typeof input === 'string' && isDecimal(input)) {
    return fitsDouble(input) ? checkNumber(Number(input), { min, max }, context) : context.refuse('too_precise');
  }
  if (typeof input !== 'number' || !Number.isFinite(input)) return context.refuse('not_number');
  if (input < min) return context.refuse('too_low', { min });
  return input > max ? context.refuse('too_high', { max }) : input;
}

function checkInteger(input: unknown, bounds: Size, context: CheckContext): number | undefined {
  const value = checkNumber(input, bounds, context);
  if (value === undefined || Number.isSafeInteger(value)) return value;
  return context.refuse(Number.isInteger(value) ? 'too_precise' : 'not_integer');
}

export const number: FieldType<number, Size> = defineFieldType({
  name: 'number',
  description: 'A number',
  parameters: [
    { name: 'min', label: 'Lowest value', type: 'number' },
    { name: 'max', label: 'Highest value', type: 'number' },
  ],
  read: (reader) => readBounds(reader, 'min', 'max'),
  check: checkNumber,
  jsonSchema: (bounds) => ({ type: 'number', ...boundKeywords(bounds, 'minimum', 'maximum') }),
  toText: (value, _options, { locale }) =>
    typeof value === 'number'
      ? value.toLocaleString(locale, { maximumSignificantDigits: 17, useGrouping: 'min2' })
      : plainText(value),
});

export const decimal = defineFieldType({ ...number, name: 'decimal', description: 'A decimal number' });

export const int = defineFieldType<number, Size>({
  ...number,
  name: 'int',
  description: 'A whole number',
  check: checkInteger,
  jsonSchema: (bounds) => ({ type: 'integer', ...boundKeywords(bounds, 'minimum', 'maximum') }),
});

export const range = defineFieldType<number, Size>({
  ...int,
  name: 'range',
  description: 'A whole number between two others',
  read(reader) {
    for (const name of ['min', 'max']) {
      if ((reader.properties[name] ?? '') === '') reader.refuse(name, `A range needs ${name}`);
    }
    return readBounds(reader, 'min', 'max');
  },
});
