import { getOwn, isArray, isRecord } from '../json/value.ts';
import { ARITHMETIC, type Operation } from '../logic/decimal.ts';
import { instantOf } from '../types/date.ts';

export const isBlank = (value: unknown): value is null | undefined => value === undefined || value === null;
export const isNumber = (value: unknown): value is number => typeof value === 'number';
export const isString = (value: unknown): value is string => typeof value === 'string';

const CLOCK = /^\d\d:\d\d$/;

/** A time is kept with its seconds, which whoever writes one leaves out. */
const asTime = (text: string, other: string): string =>
  CLOCK.test(text) && other.length === text.length + 3 && other.startsWith(`${text}:`) ? `${text}:00` : text;

function isSame(left: unknown, right: unknown): boolean {
  if (isString(left) && isString(right)) return asTime(left, right) === asTime(right, left);
  if (!(isArray(left) && isArray(right)) && !(isRecord(left) && isRecord(right)))
    return (left ?? null) === (right ?? null);
  const others = new Map(Object.entries(right));
  const entries = Object.entries(left);
  return entries.length === others.size && entries.every(([key, part]) => isSame(part, others.get(key)));
}

const equals = (left: unknown, right: unknown): boolean => !isBlank(left) && isSame(left, right);

export function isAmong(value: unknown, list: unknown): boolean {
  return isArray(list) && list.some((entry) => equals(value, entry) || (isArray(entry) && isAmong(value, entry)));
}

const MOMENT = /^\d{4}-\d\d-\d\dT/;

/** Below, at or above zero. Values of different kinds have no order, and give `NaN`. */
export function compare(left: unknown, right: unknown): number {
  if (isNumber(left) && isNumber(right)) return left - right;
  if (!isString(left) || !isString(right)) return NaN;
  if (MOMENT.test(left) && MOMENT.test(right)) return instantOf(left) - instantOf(right);
  return isSame(left, right) ? 0 : left < right ? -1 : 1;
}

const COMPARISONS: Record<string, (left: unknown, right: unknown) => boolean> = {
  '=': equals,
  '!=': (left, right) => !equals(left, right),
  '<': (left, right) => compare(left, right) < 0,
  '<=': (left, right) => compare(left, right) <= 0,
  '>': (left, right) => compare(left, right) > 0,
  '>=': (left, right) => compare(left, right) >= 0,
  in: isAmong,
};

/** A result that is no finite number, as after a division by zero, is blank. */
export const finite = (value: unknown): unknown =>
  isNumber(value) ? (Number.isFinite(value) ? value + 0 : undefined) : value;

export function applyOperator(operator: string, left: unknown, right: unknown): unknown {
  const calculate = getOwn<Operation>(ARITHMETIC, operator);
  if (!calculate) return COMPARISONS[operator]?.(left, right);
  return isNumber(left) && isNumber(right) ? finite(calculate(left, right)) : undefined;
}
