import { createClock, momentOf, toDate } from '@formwork/spec/internal';

export const DAY_MS = 86_400_000;
/** Zones change their offset only at a quarter of an hour, and asking for one is slow. */
const QUARTER_MS = 900_000;
/** In an address, a `+` that was not escaped arrives as a space. */
const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|([+ -])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

export const dayText = (time: number): string => new Date(time).toISOString().replace(/T.*/, '');

/** Gives, for a moment, the time that a zone's clocks show, as if that were UTC. No zone is the machine's own. */
export function localTimeIn(timeZone: string | undefined): (moment: number) => number {
  let [known, offset] = [NaN, 0];
  return (moment) => {
    const quarter = Math.floor(moment / QUARTER_MS) * QUARTER_MS;
    if (quarter !== known) {
      known = quarter;
      // Beyond the year 9999 there is no such text, and no offset matters.
      offset = Date.parse(`${createClock({ now: new Date(quarter), timeZone })()}Z`) - quarter || 0;
    }
    return moment + offset;
  };
}

/** The first moment at which a zone's clocks show `local`, or have skipped it. */
export function momentAt(local: number, timeZone: string | undefined): number {
  // Beyond the year 9999 there is no such text, and no offset matters.
  return momentOf(new Date(local).toISOString().slice(0, -1), createClock({ timeZone })) || local;
}

/** An ISO date or date and time. `clock` is what it says, as if that were UTC, and `offset` is how far that is ahead. */
export function readMoment(text: unknown): { clock: number; hasTime: boolean; offset: number | undefined } | undefined {
  const parts = typeof text === 'string' ? ISO.exec(text) : null;
  const [, day, time, zone, sign, hours = 0, minutes = 0] = parts ?? [];
  const clock = Date.parse(`${day}T${time ?? '00:00'}Z`);
  if (!day || !toDate(day) || Number.isNaN(clock)) return undefined;
  const offset = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  return { clock, hasTime: time !== undefined, offset: zone ? offset : undefined };
}
