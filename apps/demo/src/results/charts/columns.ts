// The server's days and histograms, as the columns of a chart.
import type { Choice } from '@formwork/spec';
import type { Histogram } from '@formwork/client';

export interface Column {
  /** All that it stands for. */
  name: string;
  /** Its short name on the axis. */
  tick: string;
  /** The tick names where it starts, and not all of it. */
  isRange?: boolean;
  count: number;
}

export type Unit = 'day' | 'week' | 'month' | 'year';

const DAY_MS = 86_400_000;
const MAX_PERIODS = 62;

// Days are read and written in UTC, so that none shifts with the reader's time zone.
const formatOf = (options: Intl.DateTimeFormatOptions) => {
  const format = new Intl.DateTimeFormat('en', { ...options, timeZone: 'UTC' });
  return (day: string): string => format.format(new Date(day));
};
export const dayText = formatOf({ dateStyle: 'medium' });
const shortDayText = formatOf({ day: 'numeric', month: 'short' });
const monthText = formatOf({ month: 'short', year: 'numeric' });
const toDay = (time: number): string => new Date(time).toISOString().slice(0, 10);

export const numberText = (value: number, digits = 15): string =>
  value.toLocaleString('en', {
    maximumSignificantDigits: digits,
    notation: value !== 0 && (Math.abs(value) >= 1e15 || Math.abs(value) < 1e-6) ? 'scientific' : 'standard',
  });

function periodOf(unit: Unit, from: string, count: number, to?: string): Column {
  if (unit === 'day') return { name: dayText(from), tick: shortDayText(from), count };
  if (unit === 'week') return { name: `Week of ${dayText(from)}`, tick: shortDayText(from), count };
  if (unit === 'month') return { name: monthText(from), tick: monthText(from), count };
  const [first, last] = [Number.parseInt(from), Number.parseInt(to ?? from) - 1];
  return {
    name: last > first ? `${first} to ${last}` : String(first),
    tick: String(first),
    isRange: last > first,
    count,
  };
}

const START_OF: Record<Unit, (day: string) => string> = {
  day: (day) => day,
  week: (day) => toDay(Date.parse(day) - ((new Date(day).getUTCDay() + 6) % 7) * DAY_MS),
  month: (day) => `${day.slice(0, 7)}-01`,
  year: (day) => `${day.slice(0, 4)}-01-01`,
};

/** In the finest unit that fits. Quiet periods are kept, and a week is shown at least. */
export function columnsOverTime(days: { day: string; count: number }[]): { unit: Unit; columns: Column[] } {
  const last = Date.parse(days.at(-1)?.day ?? '');
  const first = Math.min(Date.parse(days[0]?.day ?? ''), last - 6 * DAY_MS);
  const span = (last - first) / DAY_MS / MAX_PERIODS;
  const unit = span < 1 ? 'day' : span < 7 ? 'week' : span < 30 ? 'month' : 'year';
  const given = new Map(days.map(({ day, count }) => [day, count]));
  const periods = new Map<string, number>();
  for (let time = first; time <= last; time += DAY_MS) {
    const start = START_OF[unit](toDay(time));
    periods.set(start, (periods.get(start) ?? 0) + (given.get(toDay(time)) ?? 0));
  }
  return { unit, columns: Array.from(periods, ([from, count]) => periodOf(unit, from, count)) };
}

/** A rating shows each of its `marks`, also those that nobody gave. */
export function columnsOfHistogram(histogram: Histogram, isWhole: boolean, marks: readonly Choice[]): Column[] {
  if (histogram.scale === 'date')
    return histogram.bins.map(({ from, to, count }) => periodOf(histogram.unit, from, count, to));
  const { bins } = histogram;
  const fitsMarks = bins.every(({ from, to }) => to - from === 1 && marks.some(({ value }) => value === from));
  if (isWhole && fitsMarks) {
    return marks.map(({ value }) => {
      const count = bins.find(({ from }) => from === value)?.count ?? 0;
      return { name: String(value), tick: String(value), count };
    });
  }
  return bins.map(({ from, to, count }) => {
    const tick = numberText(from);
    const end = !isWhole ? ` to under ${numberText(to)}` : to - from > 1 ? ` to ${numberText(to - 1)}` : '';
    return { name: tick + end, tick, isRange: end !== '', count };
  });
}

/** The top of an axis: a round number whose half is whole. */
export function axisTop(highest: number): number {
  for (let power = 1; ; power *= 10) {
    const top = [2, 3, 4, 5, 6, 8, 10].map((step) => step * power).find((one) => one >= highest && one % 2 === 0);
    if (top) return top;
  }
}
