// How many decimals a number has, what it counts, and the steps that it moves in.
import { isText } from '../../definition/text.ts';
import { isDecimal } from '../../json/numbers.ts';
import type { Text } from '../../tree.ts';
import type { PropertyReader } from '../field-type.ts';

export interface NumberFormat {
  /** As written, or else the currency's. */
  decimals?: number;
  /** An ISO 4217 code, in capitals. */
  currency?: string;
  unit?: Text;
  step?: number;
  /** Its type takes no fraction. */
  isWhole?: boolean;
  /** It is rounded to its decimals, where a typed value would be refused. */
  isComputed?: boolean;
}

export const FORMAT_PARAMETERS = [
  { name: 'decimals', label: 'Decimal places', type: 'number' },
  { name: 'step', label: 'Step, counted from the lowest value or 0', type: 'number' },
  { name: 'currency', label: 'Currency, such as EUR', type: 'string' },
  { name: 'unit', label: 'Unit, such as kg', type: 'string', isText: true },
] as const;

const numberIf =
  (isRight: (value: number) => boolean) =>
  (written: unknown): number | undefined => {
    const value = typeof written === 'string' && isDecimal(written) ? Number(written) : written;
    return typeof value === 'number' && Number.isFinite(value) && isRight(value) ? value : undefined;
  };

const toPlaces = numberIf((value) => Number.isInteger(value) && value >= 0 && value <= 20);
const toStep = numberIf((value) => value > 0);
const toCode = (code: unknown): string | undefined =>
  typeof code === 'string' && /^[a-z]{3}$/i.test(code) ? code.toUpperCase() : undefined;

const currencyPlaces: Record<string, number | undefined> = {};
const placesOfCurrency = (currency: string): number | undefined =>
  (currencyPlaces[currency] ??= new Intl.NumberFormat('en', {
    style: 'currency',
    currency,
  }).resolvedOptions().maximumFractionDigits);

export function readFormat(reader: PropertyReader, isWhole: boolean): NumberFormat {
  const currency = reader.lenient('currency', 'a code like "EUR"', toCode);
  const isComputed = (reader.properties.compute ?? '') !== '' || undefined;
  return {
    currency,
    decimals:
      reader.lenient('decimals', 'a whole number from 0 to 20', toPlaces) ??
      (isWhole && (currency ?? isComputed) ? 0 : currency ? placesOfCurrency(currency) : undefined),
    step: reader.lenient('step', 'a number above 0', toStep),
    unit: reader.lenient('unit', 'text', (unit) => (isText(unit) ? unit : undefined)),
    isWhole,
    isComputed,
  };
}

/** Moves the decimal point in the number as it is written: 1.005 × 100 would be 100.49999999999999. */
function shift(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

export function placesOf(value: number): number {
  const [digits = '', exponent] = Math.abs(value).toExponential().split('e');
  return Math.max(0, digits.slice(2).length - Number(exponent));
}

/** Halves round away from zero. */
export const roundTo = (value: number, places: number): number =>
  Math.sign(value) * shift(Math.round(shift(Math.abs(value), places)), -places) + 0;

export function isOnStep(value: number, from: number, step: number): boolean {
  const places = Math.max(...[value, from, step].map(placesOf));
  return (shift(value, places) - shift(from, places)) % shift(step, places) === 0;
}
