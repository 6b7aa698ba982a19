import { fitsDouble, isDecimal } from '../json/numbers.ts';
import { isArray, isRecord, type Json } from '../json/value.ts';
import { add, ARITHMETIC, round } from '../logic/decimal.ts';
import { CHARACTERS_PER_STEP } from '../logic/json-logic.ts';
import { isTruthy, type RuleContext } from '../logic/rule.ts';
import type { DataField } from '../tree.ts';
import { areaOf, lengthOf } from '../types/geometry/measure.ts';
import { attempt } from '../traits/traits.ts';
import { dateAdd, dateDiff, partsOf } from './calendar.ts';
import { addTime, formatDate, timeBetween, UNIT_MS } from './moments.ts';
import { compare, isAmong, isBlank, isNumber, isString } from './operators.ts';

/** `fields` are those that the arguments name, and for a list its item. */
type Run = (args: unknown[], context: RuleContext, fields: (DataField | undefined)[]) => unknown;
export type Definition = [fewest: number, most: number, run?: Run];

const entriesOf = (args: unknown[]): unknown[] => args.flat(Infinity).filter((entry) => !isBlank(entry));
const ofEntries = (run: (entries: unknown[], context: RuleContext) => unknown): Definition => [
  1,
  Infinity,
  (args, context) => run(entriesOf(args), context),
];
const ofNumber = (run: (value: number) => number): Definition => [
  1,
  1,
  ([value]) => (isNumber(value) ? run(value) : undefined),
];
const ofTexts = (
  count: number,
  run: (texts: [string, string, string], context: RuleContext) => unknown,
): Definition => [
  count,
  count,
  (args, context) => (args.every(isString) ? run(args as [string, string, string], context) : undefined),
];
const textTest = (test: (text: string, part: string) => boolean): Definition => [
  2,
  2,
  ([text, part]) => isString(text) && isString(part) && test(text, part),
];
const datePart = (index: number): Definition => [1, 1, ([date]) => partsOf(date)[index]];

const sum = (entries: unknown[]): number => (entries.every(isNumber) ? entries.reduce(add, 0) : NaN);

/** Dates have a least and a greatest too. */
function extreme(sign: number): Definition {
  return ofEntries((entries, { clock }) =>
    entries.reduce((best, entry) => {
      const found = compare(entry, best, clock);
      // Of one day, the date comes before a date-time.
      const order = (found === 0 ? compare(entry, best) : found) * sign;
      return order > 0 ? entry : order <= 0 ? best : undefined;
    }, entries[0]),
  );
}

function plainly(value: unknown): string {
  if (isNumber(value) && String(value).includes('e')) {
    return value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 17 });
  }
  return isRecord(value) ? '' : String(value);
}

/** It is paid for first, since a long text between many parts could fill the memory. */
function join(parts: string[], between: string, context: RuleContext): string {
  context.spend((parts.length * between.length) / CHARACTERS_PER_STEP);
  return parts.join(between);
}

const isIndex = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0;

function toNumber(value: unknown): unknown {
  if (!isString(value)) return isNumber(value) ? value : undefined;
  return isDecimal(value.trim()) && fitsDouble(value) ? Number(value) : undefined;
}

const depthOf = (value: unknown): number => (isArray(value) ? 1 + depthOf(value[0]) : 0);
const isGeometry = (field: DataField | undefined): boolean => field?.kind === 'value' && !!field.fieldType.geometry;
const usesGps = (field: DataField | undefined): boolean =>
  !(field?.kind === 'value' && isRecord(field.options) && field.options.gps === false);

function coordinatesOf(value: unknown, field: DataField | undefined): unknown {
  const shape =
    (field?.kind === 'value' && attempt(() => field.fieldType.toGeometry?.(value as Json, field.options))) || value;
  return isRecord(shape) ? shape.coordinates : shape;
}

/** Measures coordinates that are nested `depth` deep, or adds up a list of such. */
function measure(shape: unknown, depth: number, run: (shape: never) => number): unknown {
  if (!isArray(shape) || depthOf(shape) < depth || !shape.flat(Infinity).every(isNumber)) return undefined;
  return depthOf(shape) === depth
    ? attempt(() => run(shape as never))
    : sum(shape.map((part) => measure(part, depth, run)));
}

export const FUNCTIONS: Record<string, Definition> = {
  // The compiler has these: they decide which arguments run, or need more than their values.
  if: [2, 3],
  each: [2, 2],
  rowNumber: [0, 0],
  lookup: [4, 4],
  matches: [2, 2],

  coalesce: [1, Infinity, (args) => args.find((value) => !isBlank(value))],
  empty: [1, 1, ([value]) => isBlank(value) || value === '' || (isArray(value) && value.length === 0)],

  sum: ofEntries(sum),
  avg: ofEntries((entries) => ARITHMETIC['/'](sum(entries), entries.length)),
  min: extreme(-1),
  max: extreme(1),
  // A place is one answer, not a list of two.
  count: [
    1,
    Infinity,
    (args, _context, fields) =>
      entriesOf(args.map((value, at) => (isGeometry(fields[at]) ? placesIn(value, fields[at]) : value))).length,
  ],
  any: ofEntries((entries) => entries.some(isTruthy)),
  all: [
    1,
    Infinity,
    (args) =>
      args
        .flatMap((list) => list ?? [])
        .flat(Infinity)
        .every(isTruthy),
  ],

  round: [
    1,
    2,
    (args) => {
      const [value, places] = [...args, 0];
      return isNumber(value) && Number.isInteger(places) ? round(value, Number(places)) : undefined;
    },
  ],
  floor: ofNumber(Math.floor),
  ceil: ofNumber(Math.ceil),
  trunc: ofNumber(Math.trunc),
  abs: ofNumber(Math.abs),
  sqrt: ofNumber(Math.sqrt),
  pow: [
    2,
    2,
    ([base, exponent]) => {
      const power = isNumber(base) && isNumber(exponent) ? base ** exponent : NaN;
      // The last digits are binary noise: 1.1 squared is 1.21.
      return Number.isSafeInteger(power) ? power : Number(power.toPrecision(15));
    },
  ],
  number: [1, 1, ([value]) => toNumber(value)],

  concat: ofEntries((entries) => entries.map(plainly).join('')),
  length: [
    1,
    1,
    ([value]) => (isBlank(value) ? 0 : isString(value) || isArray(value) ? Array.from(value).length : undefined),
  ],
  lower: ofTexts(1, ([text]) => text.toLowerCase()),
  upper: ofTexts(1, ([text]) => text.toUpperCase()),
  trim: ofTexts(1, ([text]) => text.trim()),
  contains: [
    2,
    2,
    ([whole, part], { clock }) =>
      isString(whole) ? isString(part) && whole.includes(part) : isAmong(part, whole, clock),
  ],
  startsWith: textTest((text, part) => text.startsWith(part)),
  endsWith: textTest((text, part) => text.endsWith(part)),
  replace: ofTexts(3, ([text, part, other], context) => (part ? join(text.split(part), other, context) : text)),
  split: ofTexts(2, ([text, between]) => (between ? text.split(between) : Array.from(text))),
  join: [
    2,
    2,
    ([list, between], context) =>
      isString(between) ? join(entriesOf([list]).map(plainly), between, context) : undefined,
  ],
  substring: [
    2,
    3,
    ([text, ...ends]) =>
      isString(text) && ends.every(isIndex)
        ? Array.from(text)
            .slice(...ends)
            .join('')
        : undefined,
  ],
  at: [2, 2, ([list, index]) => (isArray(list) && isIndex(index) ? list[index] : undefined)],

  today: [0, 0, (_args, { clock }) => clock().slice(0, 10)],
  now: [0, 0, (_args, { clock }) => clock()],
  age: [1, 1, ([date], { clock }) => dateDiff(date, clock(), 'years')],
  year: datePart(0),
  month: datePart(1),
  day: datePart(2),
  dateDiff: [
    3,
    3,
    ([from, to, unit], { clock }) => {
      const unitMs = UNIT_MS.get(unit);
      return unitMs ? timeBetween(from, to, unitMs, clock) : dateDiff(from, to, unit);
    },
  ],
  dateAdd: [
    3,
    3,
    ([date, count, unit], { clock }) => {
      const unitMs = UNIT_MS.get(unit);
      return unitMs ? addTime(date, isNumber(count) ? count * unitMs : NaN, clock) : dateAdd(date, count, unit);
    },
  ],
  formatDate: [2, 2, ([date, pattern]) => (isString(pattern) ? formatDate(date, pattern) : undefined)],

  area: [
    1,
    1,
    ([shape], _context, [field]) => measure(coordinatesOf(shape, field), 3, (rings) => areaOf(rings, usesGps(field))),
  ],
  distance: [
    1,
    2,
    (args, _context, fields) => {
      const shapes = args.map((value, at) => coordinatesOf(value, fields[at]));
      return measure(shapes.length > 1 ? shapes : shapes[0], 2, (points) => lengthOf(points, fields.every(usesGps)));
    },
  ],
};

const SHAPE_DEPTHS = { Point: 1, LineString: 2, Polygon: 3, Geometry: 0 };

/** Puts `true` in the place of each whole shape. */
function placesIn(value: unknown, field: DataField | undefined): unknown {
  if (!isArray(value) || field?.kind !== 'value') return value;
  const isShape = depthOf(value) === SHAPE_DEPTHS[field.fieldType.geometry ?? 'Geometry'] && !value.includes(null);
  return isShape || value.map((part) => placesIn(part, field));
}
