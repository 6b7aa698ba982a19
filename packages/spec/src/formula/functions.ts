import { fitsDouble, isDecimal } from '../json/numbers.ts';
import { isArray, isRecord, type Json } from '../json/value.ts';
import { add, ARITHMETIC, round } from '../logic/decimal.ts';
import { isTruthy } from '../logic/rule.ts';
import type { DataField } from '../tree.ts';
import { areaOf, lengthOf } from '../types/measure.ts';
import { attempt } from '../types/traits.ts';
import type { Clock } from '../validation/clock.ts';
import { dateAdd, dateDiff, partsOf } from './calendar.ts';
import { compare, isAmong, isBlank, isNumber, isString } from './operators.ts';

/** `fields` are those that the arguments name, and for a list its item. */
type Run = (args: unknown[], clock: Clock, fields: (DataField | undefined)[]) => unknown;
export type Definition = [fewest: number, most: number, run?: Run];

const entriesOf = (args: unknown[]): unknown[] => args.flat(Infinity).filter((entry) => !isBlank(entry));
const ofEntries = (run: (entries: unknown[]) => unknown): Definition => [1, Infinity, (args) => run(entriesOf(args))];
const ofNumber = (run: (value: number) => number): Definition => [
  1,
  1,
  ([value]) => (isNumber(value) ? run(value) : undefined),
];
const ofText = (run: (text: string) => string): Definition => [
  1,
  1,
  ([text]) => (isString(text) ? run(text) : undefined),
];
const datePart = (index: number): Definition => [1, 1, ([date]) => partsOf(date)[index]];

const sum = (entries: unknown[]): number => (entries.every(isNumber) ? entries.reduce(add, 0) : NaN);

/** Dates have a least and a greatest too. */
function extreme(sign: number): Definition {
  return ofEntries((entries) =>
    entries.reduce((best, entry) => {
      const order = compare(entry, best) * sign;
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
  // These two decide which of their arguments run, so the compiler has them.
  if: [2, 3],
  each: [2, 2],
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
    (args, _clock, fields) =>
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
  abs: ofNumber(Math.abs),
  number: [1, 1, ([value]) => toNumber(value)],

  concat: ofEntries((entries) => entries.map(plainly).join('')),
  length: [
    1,
    1,
    ([value]) => (isBlank(value) ? 0 : isString(value) || isArray(value) ? Array.from(value).length : undefined),
  ],
  lower: ofText((text) => text.toLowerCase()),
  upper: ofText((text) => text.toUpperCase()),
  trim: ofText((text) => text.trim()),
  contains: [
    2,
    2,
    ([whole, part]) => (isString(whole) ? isString(part) && whole.includes(part) : isAmong(part, whole)),
  ],

  today: [0, 0, (_args, clock) => clock().slice(0, 10)],
  age: [1, 1, ([date], clock) => dateDiff(date, clock(), 'years')],
  year: datePart(0),
  month: datePart(1),
  day: datePart(2),
  dateDiff: [3, 3, ([from, to, unit]) => dateDiff(from, to, unit)],
  dateAdd: [3, 3, ([date, count, unit]) => dateAdd(date, count, unit)],

  area: [
    1,
    1,
    ([shape], _clock, [field]) => measure(coordinatesOf(shape, field), 3, (rings) => areaOf(rings, usesGps(field))),
  ],
  distance: [
    1,
    2,
    (args, _clock, fields) => {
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
