import { DAY_MS, dayText } from '../local-time.ts';
import { increase, roundWidth } from './numbers.ts';

/** So many different days span more weeks than get a bin each, and so many months more years than get months. */
const MAX_CELLS = 1000;
const MAX_BINS = { day: 31, week: 27, month: 36, year: 20 };

/** Numbers the periods of one length. Days are counted from 1970. */
interface Periods {
  unit: keyof typeof MAX_BINS;
  of(day: number): number;
  startOf(period: number): number;
}

const months = (unit: Periods['unit'], length: number): Periods => ({
  unit,
  of(day) {
    const date = new Date(day * DAY_MS);
    return Math.floor((date.getUTCFullYear() * 12 + date.getUTCMonth()) / length);
  },
  startOf: (period) => new Date(0).setUTCFullYear(0, period * length, 1) / DAY_MS,
});

const DAYS: Periods = { unit: 'day', of: (day) => day, startOf: (day) => day };
/** From Monday. Day 0 was a Thursday. */
const WEEKS: Periods = { unit: 'week', of: (day) => Math.floor((day + 3) / 7), startOf: (week) => week * 7 - 3 };
const MONTHS = months('month', 1);
const years = (count: number): Periods => months('year', count * 12);
const YEARS = years(1);

/** Takes any number of days in one pass and in bounded memory. */
export class DateHistogram {
  #periods = DAYS;
  #cells = new Map<number, number>();
  #count = 0;
  #sum = 0;
  #min = Infinity;
  #max = -Infinity;

  add(day: number): void {
    this.#count++;
    this.#sum += day;
    this.#min = Math.min(this.#min, day);
    this.#max = Math.max(this.#max, day);
    increase(this.#cells, this.#periods.of(day));
    if (this.#cells.size > MAX_CELLS && this.#periods !== YEARS) this.#regroup(this.#periods === DAYS ? MONTHS : YEARS);
  }

  #regroup(periods: Periods): void {
    const cells = new Map<number, number>();
    for (const [cell, count] of this.#cells) increase(cells, periods.of(this.#periods.startOf(cell)), count);
    [this.#cells, this.#periods] = [cells, periods];
  }

  result(): object {
    const [count, min, max] = [this.#count, this.#min, this.#max];
    const binsOf = (periods: Periods): number => periods.of(max) - periods.of(min) + 1;
    const fits = (periods: Periods): boolean => binsOf(periods) <= MAX_BINS[periods.unit];
    const periods = [DAYS, WEEKS, MONTHS].find(fits) ?? years(roundWidth((width) => fits(years(width))));
    this.#regroup(periods);
    const first = periods.of(min);
    const text = (day: number): string => dayText(day * DAY_MS);
    const bins = Array.from({ length: binsOf(periods) }, (_, index) => ({
      from: text(periods.startOf(first + index)),
      to: text(periods.startOf(first + index + 1)),
      count: this.#cells.get(first + index) ?? 0,
    }));
    const mean = text(Math.round(this.#sum / count));
    return { scale: 'date', count, min: text(min), max: text(max), mean, unit: periods.unit, bins };
  }
}
