import { plainText } from '../json/plain-text.ts';
import { defineFieldType, type FieldType } from './field-type.ts';

export interface TimeOptions {
  min: string | undefined;
  max: string | undefined;
}

const CLOCK = /^((?:[01]\d|2[0-3]):[0-5]\d)(:[0-5]\d)?$/;

/** The full spelling, in which times sort as text does. */
export function toTime(input: unknown): string | undefined {
  const [, minutes, seconds = ':00'] = (typeof input === 'string' && CLOCK.exec(input)) || [];
  return minutes && minutes + seconds;
}

const briefly = (clock: string): string => clock.replace(/:00$/, '');

export const time: FieldType<string, TimeOptions> = defineFieldType<string, TimeOptions>({
  name: 'time',
  input: 'trimmed',
  defaultWidget: 'timepicker',
  parameters: [
    { name: 'min', label: 'Earliest', type: 'string' },
    { name: 'max', label: 'Latest', type: 'string' },
  ],
  read(reader) {
    const [min, max] = ['min', 'max'].map((end) => {
      const written = reader.string(end);
      return written ? (toTime(written) ?? reader.refuse(end, `${end} must be a time, like 14:30`)) : undefined;
    });
    return { min, max };
  },
  check(input, { min, max }, context) {
    const value = toTime(input);
    if (value === undefined) return context.refuse('not_time');
    // As in HTML, a `min` after the `max` allows the night between them.
    if (min && max && min > max && (value >= min || value <= max)) return value;
    if (min && value < min) return context.refuse('time_too_early', { min: briefly(min) });
    return max && value > max ? context.refuse('time_too_late', { max: briefly(max) }) : value;
  },
  // JSON Schema's `time` format demands an offset, so a pattern describes it instead.
  jsonSchema: () => ({ type: 'string', pattern: String.raw`^\d\d:\d\d:\d\d$` }),
  display: 'time',
  toText(value, _options, { locale }) {
    // A JSON Schema's time may have an offset.
    const [, written, offset] = /^(.*?)(Z|[+-]\d\d:\d\d)?$/.exec(plainText(value)) ?? [];
    const clock = toTime(written);
    if (!clock) return plainText(value);
    const timeStyle = clock.endsWith(':00') ? 'short' : 'medium';
    const text = new Date(`1970-01-01T${clock}Z`).toLocaleTimeString(locale, { timeStyle, timeZone: 'UTC' });
    return offset ? `${text} UTC${offset.replace('Z', '')}` : text;
  },
});
