import { fitsDouble, isDecimal } from '../json/numbers.ts';
import { plainText } from '../json/plain-text.ts';
import type { JsonObject } from '../json/value.ts';
import type { Size } from '../tree.ts';
import { boundKeywords, readBounds } from './helpers/bounds.ts';
import { type CheckContext, defineFieldType, type FieldType, type PropertyReader } from './field-type.ts';
import {
  FORMAT_PARAMETERS,
  isOnStep,
  type NumberFormat,
  placesOf,
  readFormat,
  roundTo,
} from './helpers/number-format.ts';

export type NumberOptions = Size & NumberFormat;

const firstStep = (min: number): number => (Number.isFinite(min) ? min : 0);

function checkNumber(input: unknown, options: NumberOptions, context: CheckContext): number | undefined {
  // Spellings such as "+5", ".5" and "007" are not JSON, so they arrive here as text.
  if (typeof input === 'string' && isDecimal(input)) {
    return fitsDouble(input) ? checkNumber(Number(input), options, context) : context.refuse('too_precise');
  }
  if (typeof input !== 'number' || !Number.isFinite(input)) return context.refuse('not_number');
  const { min, max, decimals, step, isComputed } = options;
  const value = decimals !== undefined && placesOf(input) > decimals ? roundTo(input, decimals) : input;
  // A default only prefills, and a stored one may never have been held to these.
  if (context.partial && input >= min && input <= max) return input;
  if (value !== input && !isComputed) {
    return decimals ? context.refuse('too_many_decimals', { count: decimals }) : context.refuse('not_integer');
  }
  if (value < min) return context.refuse('too_low', { min });
  if (value > max) return context.refuse('too_high', { max });
  const from = firstStep(min);
  if (!step || isOnStep(value, from, step)) return value;
  return context.refuse(isOnStep(0, from, step) ? 'not_multiple' : 'off_step', { step, min });
}

export function checkInteger(input: unknown, options: NumberOptions, context: CheckContext): number | undefined {
  const value = checkNumber(input, options, context);
  if (value === undefined || Number.isSafeInteger(value)) return value;
  return context.refuse(Number.isInteger(value) ? 'too_precise' : 'not_integer');
}

const readNumber = (reader: PropertyReader, isWhole = true): NumberOptions => ({
  ...readBounds(reader, 'min', 'max'),
  ...readFormat(reader, isWhole),
});

const schemaOf =
  (type: string) =>
  ({ step = 0.5, ...bounds }: NumberOptions): JsonObject => ({
    type,
    ...boundKeywords(bounds, 'minimum', 'maximum'),
    // Validators divide in binary, and would find that 0.3 is no multiple of 0.1.
    ...(Number.isInteger(step) && firstStep(bounds.min) % step === 0 && { multipleOf: step }),
  });

export const number: FieldType<number, NumberOptions> = defineFieldType<number, NumberOptions>({
  name: 'number',
  parameters: [
    { name: 'min', label: 'Lowest value', type: 'number' },
    { name: 'max', label: 'Highest value', type: 'number' },
    ...FORMAT_PARAMETERS,
  ],
  read: (reader) => readNumber(reader, false),
  check: checkNumber,
  jsonSchema: schemaOf('number'),
  scale: 'number',
  toText(value, options, { locale, text }) {
    if (typeof value !== 'number') return plainText(value);
    const { decimals, currency, unit, isComputed }: NumberFormat = options ?? {};
    const digits = value.toLocaleString(locale, {
      ...(currency ? { style: 'currency', currency } : { useGrouping: 'min2' }),
      ...(decimals === undefined
        ? { maximumSignificantDigits: 17 }
        : { minimumFractionDigits: decimals, maximumFractionDigits: isComputed ? decimals : 20 }),
    });
    return unit ? `${digits}\u00A0${text(unit)}` : digits;
  },
});

export const decimal = defineFieldType({ ...number, name: 'decimal' });

export const int = defineFieldType<number, NumberOptions>({
  ...number,
  name: 'int',
  check: checkInteger,
  read: (reader) => readNumber(reader),
  jsonSchema: schemaOf('integer'),
});

export const range = defineFieldType<number, NumberOptions>({
  ...int,
  name: 'range',
  read(reader) {
    for (const name of ['min', 'max']) {
      if ((reader.properties[name] ?? '') === '') reader.refuse(name, `A range needs ${name}`);
    }
    return readNumber(reader);
  },
});
