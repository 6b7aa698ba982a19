import { plainText } from '../json/plain-text.ts';
import { createClock } from '../validation/clock.ts';
import { defineFieldType, type FieldType } from './field-type.ts';

export interface DateOptions {
  /** Where the definition says `today`, this machine's, as of when it is read. */
  readonly min: string | undefined;
  readonly max: string | undefined;
  isToday?: { min: boolean; max: boolean };
  autonow: boolean;
}

const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3])(?::([0-5]\d)(?::([0-5]\d)(\.\d+)?)?)?(Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?)?$/i;

export function daysIn(year: number, month: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
}

/** The full spelling of a date and time. It works on the text, so no time zone can shift it. */
export function toDateTime(input: unknown): string | undefined {
  const parts = typeof input === 'string' ? ISO.exec(input) : null;
  if (!parts) return undefined;
  const [, year, month, day, hour = '00', minute = '00', second = '00', fraction = '', offset = ''] = parts;
  if (day === '00' || Number(day) > daysIn(Number(year), Number(month))) return undefined;
  return `${year}-${month}-${day}T${hour}:${minute}:${second}${fraction}${offset.toUpperCase()}`;
}

export const toDate = (input: unknown): string | undefined => toDateTime(input)?.slice(0, 10);

/** For comparing. A value without an offset counts as UTC, so that every machine agrees. */
export function instantOf(value: string): number {
  const [, clock = '', sign, hours = '00', minutes = '00'] =
    /^(.{10}(?:T[\d:.]+)?)(?:([+-])(\d\d):?(\d\d)?)?/.exec(value) ?? [];
  return Date.parse(clock.includes('T') ? `${clock}${sign ?? '+'}${hours}:${minutes}` : clock);
}

const ENDS = [
  ['min', -1, 'too_early'],
  ['max', 1, 'too_late'],
] as const;
const TODAY = 'today';
const todayBy = (clock = createClock()): string => clock().slice(0, 10);

/** The clock is read as UTC and shown as UTC, so that no time zone can move it. */
function momentToText(value: unknown, locale: string, showsTime: boolean): string {
  const text = plainText(value);
  const [, day, time, seconds = '', offset] = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d)(:\d\d)?[\d.]*(.*))?$/.exec(text) ?? [];
  if (!day || !toDateTime(text)) return text;
  const timeStyle = time && showsTime ? (/[1-9]/.test(seconds) ? 'medium' : 'short') : undefined;
  const instant = new Date(`${day}T${time ?? '00:00'}${seconds}Z`);
  const zone = offset ? ` UTC${offset.replace(/z/i, '')}` : '';
  return instant.toLocaleString(locale, { dateStyle: 'long', timeStyle, timeZone: 'UTC' }) + zone;
}

function defineDateType(
  name: string,
  clean: (input: unknown) => string | undefined,
  pattern: string,
  showsTime = false,
): FieldType<string, DateOptions> {
  return defineFieldType<string, DateOptions>({
    name,
    input: 'trimmed',
    parameters: [
      { name: 'autonow', label: 'Use the present when unanswered', type: 'boolean', default: false },
      { name: 'min', label: 'Earliest', type: 'string' },
      { name: 'max', label: 'Latest', type: 'string' },
    ],
    read(reader) {
      const [min, max] = ['min', 'max'].map((end) => {
        const written = reader.string(end);
        if (!written || written === TODAY) return written;
        return clean(written) ?? reader.refuse(end, `${end} must be a date, like 2030-12-31, or "today"`);
      });
      if (min && max && instantOf(min) > instantOf(max)) reader.refuse('max', 'max must not be before min');
      return {
        get min() {
          return min === TODAY ? clean(todayBy()) : min;
        },
        get max() {
          return max === TODAY ? clean(`${todayBy()}T23:59:59`) : max;
        },
        isToday: { min: min === TODAY, max: max === TODAY },
        autonow: reader.boolean('autonow') ?? false,
      };
    },
    check(input, options, context) {
      if (context.partial && input === TODAY) return TODAY;
      const value = clean(input);
      if (value === undefined) return context.refuse(`not_${name}`);
      for (const [end, sign, code] of ENDS) {
        const isToday = options.isToday?.[end];
        // A definition must not become wrong as the days pass, so its default is not held to today.
        const bound = isToday ? !context.partial && todayBy(context.clock) : options[end];
        if (bound && (instantOf(isToday ? value.slice(0, 10) : value) - instantOf(bound)) * sign > 0) {
          return context.refuse(code, { [end]: bound.replace('T', ' ') });
        }
      }
      return value;
    },
    fill: ({ autonow }, context) => (autonow ? clean((context?.clock ?? createClock())()) : undefined),
    resolveDefault: (value, clock = createClock()) => (value === TODAY ? (clean(clock()) ?? '') : undefined),
    jsonSchema: () => ({ type: 'string', pattern }),
    display: 'time',
    scale: 'date',
    toText: (value, _options, { locale }) => momentToText(value, locale, showsTime),
  });
}

const DAY = String.raw`^\d{4}-\d\d-\d\d`;

export const date = defineDateType('date', toDate, `${DAY}$`);

// JSON Schema's `date-time` format demands an offset, so a pattern describes it instead.
export const datetime = defineDateType('datetime', toDateTime, `${DAY}T\\d\\d:\\d\\d:\\d\\d`, true);
