// Days are worked on as text and in UTC, so that no time zone can shift them.
import { daysIn, toDate } from '../types/date.ts';

export const UNITS: readonly unknown[] = ['days', 'months', 'years'];
const DAY_MS = 86_400_000;

/** Year, month and day. Anything but a date has none. */
export const partsOf = (date: unknown): number[] => toDate(date)?.split('-').map(Number) ?? [];

/** A time of day stays as it is. */
export function dateAdd(date: unknown, count: unknown, unit: unknown): string | undefined {
  const [year, month = 1, day = 1] = partsOf(date);
  if (year === undefined || !Number.isInteger(count) || !UNITS.includes(unit)) return undefined;
  const moved = new Date(0);
  if (unit === 'days') moved.setUTCFullYear(year, month - 1, day + Number(count));
  else {
    moved.setUTCFullYear(year, month - 1 + Number(count) * (unit === 'years' ? 12 : 1));
    moved.setUTCDate(Math.min(day, daysIn(moved.getUTCFullYear(), moved.getUTCMonth() + 1)));
  }
  const result = toDate(moved.toJSON());
  return result && result + String(date).slice(10);
}

/** Whole units between two calendar days. */
export function dateDiff(from: unknown, to: unknown, unit: unknown): number | undefined {
  const [first, last] = [toDate(from), toDate(to)];
  if (!first || !last || !UNITS.includes(unit)) return undefined;
  if (unit === 'days') return (Date.parse(last) - Date.parse(first)) / DAY_MS;
  if (last < first) return 0 - Number(dateDiff(last, first, unit));
  const [[fromYear = 0, fromMonth = 0], [toYear = 0, toMonth = 0]] = [partsOf(first), partsOf(last)];
  const begun = (toYear - fromYear) * 12 + toMonth - fromMonth;
  const months = String(dateAdd(first, begun, 'months')) > last ? begun - 1 : begun;
  return unit === 'years' ? Math.floor(months / 12) : months;
}
