// Date-times as moments, and times of day. One with no offset is read in the clock's zone.
import { instantOf, toDate, toDateTime } from '../types/date.ts';
import { toTime } from '../types/time.ts';
import { attempt } from '../traits/traits.ts';
import type { Clock } from '../validation/clock.ts';

export const UNIT_MS = new Map<unknown, number>([
  ['hours', 3_600_000],
  ['minutes', 60_000],
  ['seconds', 1000],
]);
const DAY_MS = 86_400_000;
/** Where each part of a pattern stands in `2030-12-31T14:30:00`. */
const PARTS: Record<string, number> = { YYYY: 0, YY: 2, MM: 5, DD: 8, HH: 11, mm: 14, ss: 17 };

const offsetOf = (full: string): string => full.slice(19).replace(/^[\d.]+/, '');
const onSomeDay = (time: unknown): string | undefined => toTime(time) && `1970-01-01T${toTime(time)}Z`;

/** Of a time that the clocks show twice, the first. One that they skip is read by the earlier offset. */
export function momentOf(full: string, clock: Clock): number {
  const written = instantOf(full);
  if (offsetOf(full)) return written;
  const wall = instantOf(full.slice(0, 19));
  const [before = 0, after = 0] = [wall - DAY_MS, wall + DAY_MS].map((near) => near - instantOf(clock(near)));
  const fits = (shift: number): boolean => instantOf(clock(wall + shift)) === wall;
  return written + (before === after || fits(before) || !fits(after) ? before : after) || written;
}

/** Below, at or above zero, if both are dates, date-times or times. Beside a date, a date-time is the day written in it. */
export function compareMoments(left: string, right: string, clock: Clock): number | undefined {
  // Two dates are in order as text, which is far quicker.
  if (left.length === 10 && right.length === 10) return undefined;
  const read = left[4] === '-' ? toDateTime : left[2] === ':' ? onSomeDay : undefined;
  const [a, b] = [read?.(left), read?.(right)];
  if (!a || !b) return undefined;
  if (left.length === 10 || right.length === 10) return instantOf(a.slice(0, 10)) - instantOf(b.slice(0, 10));
  return !offsetOf(a) === !offsetOf(b) ? instantOf(a) - instantOf(b) : momentOf(a, clock) - momentOf(b, clock);
}

/** The whole units that really passed. */
export function timeBetween(from: unknown, to: unknown, unitMs: number, clock: Clock): number | undefined {
  const [a, b] = [from, to].map(toDate(from) ? toDateTime : onSomeDay);
  return a && b ? Math.trunc((momentOf(b, clock) - momentOf(a, clock)) / unitMs) : undefined;
}

/** A time wraps round midnight, and a date-time keeps its offset. */
export function addTime(value: unknown, milliseconds: number, clock: Clock): string | undefined {
  const full = toDateTime(value) ?? onSomeDay(value);
  if (!full || Number.isNaN(milliseconds)) return undefined;
  const [offset, step] = [offsetOf(full), Math.round(milliseconds / 1000) * 1000];
  // Too far a step throws.
  const moved = attempt(() =>
    offset
      ? new Date(instantOf(full.slice(0, 19)) + step).toISOString().slice(0, 19) + offset
      : clock(momentOf(full, clock) + step),
  );
  return toTime(value) ? toTime(moved?.slice(11, 19)) : toDateTime(moved);
}

export function formatDate(value: unknown, pattern: string): string | undefined {
  const full = toDateTime(value) ?? onSomeDay(value);
  return full && pattern.replace(/YYYY|YY|MM|DD|HH|mm|ss/g, (part) => full.slice(PARTS[part]).slice(0, part.length));
}
