import type { Json } from '../json/value.ts';

export interface ClockOptions {
  /** The present, for `today()`, `age`, `"today"` and `autonow`. It defaults to the machine's. */
  now?: Date;
  /** An IANA name, such as `Europe/Paris`. It defaults to the machine's. An unknown one throws a `RangeError`. */
  timeZone?: string;
  /** @internal In place of `now` and `timeZone`. Where the present is not known yet, it gives no text. */
  clock?: Clock;
  /** @internal Asked of a field that has issues. What it gives stands in their place, since it is stored already. */
  keep?(this: void, field: object, sent: unknown, clean: Json | undefined): Json | undefined;
}

/** Gives the local date and time, like `2030-12-31T14:30:00`, of a moment or else of the present, which stands still. */
export type Clock = (moment?: number) => string;

/** A format is slow to make, and one record after another comes from the same zone. */
let last: [timeZone: string, format: Intl.DateTimeFormat] | undefined;

function formatFor(timeZone: string): Intl.DateTimeFormat {
  if (last?.[0] !== timeZone)
    last = [timeZone, new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' })];
  return last[1];
}

function minutesAhead(now: Date, format: Intl.DateTimeFormat | undefined): number {
  if (!format) return -now.getTimezoneOffset();
  const [, sign, hours = 0, minutes = 0] = /GMT(\D)(\d+):(\d+)/.exec(format.format(now)) ?? [];
  return (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes));
}

export function createClock({ now, timeZone, clock }: ClockOptions = {}): Clock {
  if (clock) return clock;
  if (now !== undefined && !(now instanceof Date && Number.isFinite(now.getTime())))
    throw new RangeError('now must be a valid Date');
  const format = timeZone === undefined ? undefined : formatFor(timeZone);
  const localOf = (date: Date): string =>
    new Date(date.getTime() + minutesAhead(date, format) * 60_000).toISOString().slice(0, 19);
  let present: string | undefined;
  return (moment) => (moment === undefined ? (present ??= localOf(now ?? new Date())) : localOf(new Date(moment)));
}
