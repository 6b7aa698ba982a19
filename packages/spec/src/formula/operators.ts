import { getOwn, isArray, isRecord } from '../json/value.ts';
import { ARITHMETIC, type Operation } from '../logic/decimal.ts';
import type { Clock } from '../validation/clock.ts';
import { compareMoments } from './moments.ts';

export const isBlank = (value: unknown): value is null | undefined => value === undefined || value === null;
export const isNumber = (value: unknown): value is number => typeof value === 'number';
export const isString = (value: unknown): value is string => typeof value === 'string';

/** Without a clock, no text is read as a date or a time. */
type Test = (left: unknown, right: unknown, clock?: Clock) => boolean;

/** Below, at or above zero. Values of different kinds have no order, and give `NaN`. */
export function compare(left: unknown, right: unknown, clock?: Clock): number {
  if (isNumber(left) && isNumber(right)) return left - right;
  if (!isString(left) || !isString(right)) return NaN;
  return left === right ? 0 : ((clock && compareMoments(left, right, clock)) ?? (left < right ? -1 : 1));
}

const isSame: Test = (left, right, clock) => {
  if (!(isArray(left) && isArray(right)) && !(isRecord(left) && isRecord(right)))
    return (left ?? null) === (right ?? null) || compare(left, right, clock) === 0;
  const others = new Map(Object.entries(right));
  const entries = Object.entries(left);
  return entries.length === others.size && entries.every(([key, part]) => isSame(part, others.get(key), clock));
};

const equals: Test = (left, right, clock) => !isBlank(left) && isSame(left, right, clock);

export const isAmong: Test = (value, list, clock) =>
  isArray(list) && list.some((entry) => equals(value, entry, clock) || isAmong(value, entry, clock));

const COMPARISONS: Record<string, Test> = {
  '=': equals,
  '!=': (...sides) => !equals(...sides),
  '<': (...sides) => compare(...sides) < 0,
  '<=': (...sides) => compare(...sides) <= 0,
  '>': (...sides) => compare(...sides) > 0,
  '>=': (...sides) => compare(...sides) >= 0,
  in: isAmong,
};

/** A result that is no finite number, as after a division by zero, is blank. */
export const finite = (value: unknown): unknown =>
  isNumber(value) ? (Number.isFinite(value) ? value + 0 : undefined) : value;

export function applyOperator(operator: string, left: unknown, right: unknown, clock?: Clock): unknown {
  const calculate = getOwn<Operation>(ARITHMETIC, operator);
  if (!calculate) return COMPARISONS[operator]?.(left, right, clock);
  return isNumber(left) && isNumber(right) ? finite(calculate(left, right)) : undefined;
}
