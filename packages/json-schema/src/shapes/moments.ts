// JSON Schema wants seconds and an offset, and the browser's pickers give neither: they show this machine's time.
import type { Json } from '@formwork/spec';
import { complain, isBlank, type Shape } from './shape.ts';

type Accepts = (value: unknown) => boolean;

const LOCAL = /^(\d{4}-\d\d-\d\d)([T ])(\d\d:\d\d)(:[\d.]+)?$/;

function offsetAt(moment: Date): string {
  const minutes = -moment.getTimezoneOffset();
  return (minutes < 0 ? '-' : '+') + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
}

/** A loaded value with no offset is held with a space for its `T`, so that it is not taken for local time. */
export const dateTimeShape = (accepts: Accepts): Shape => ({
  definition: { type: 'datetime', needsOffset: true },
  toField: (value) => (typeof value === 'string' && LOCAL.test(value) ? value.replace('T', ' ') : value),
  fromField(answer, at) {
    if (isBlank(answer)) return undefined;
    if (typeof answer !== 'string') return answer as Json;
    const [, day, separator, time = '', seconds = ':00'] = LOCAL.exec(answer) ?? [];
    if (!day) return answer.replace(/^(.{10}T\d\d:\d\d)(?=[Z+-])/i, '$1:00');
    if (separator === ' ') return answer.replace(' ', 'T');
    const clock = `${day}T${time}${seconds}`;
    const moment = new Date(clock);
    if (Number.isNaN(moment.getTime())) return answer;
    if (moment.toTimeString().slice(0, 5) !== time) return complain(at, 'skipped_time');
    const local = clock + offsetAt(moment);
    // Zod's pattern takes only UTC, unless it is told otherwise.
    return [local, moment.toISOString().replace('.000', ''), clock].find(accepts) ?? local;
  },
});

const LOCAL_TIME = /^(T?)(\d\d:\d\d)(:[\d.]+)?$/;

/** A time of day gets today's offset. A loaded one that lacks the offset it needs is held after a `T`, and gets none. */
export const timeShape = (accepts: Accepts): Shape => ({
  definition: { type: 'time', fallbackWidget: 'timepicker', needsOffset: true },
  toField: (value) => (typeof value === 'string' && LOCAL_TIME.test(value) && !accepts(value) ? `T${value}` : value),
  fromField(answer) {
    if (isBlank(answer)) return undefined;
    const [, mark, time, seconds = ':00'] = (typeof answer === 'string' && LOCAL_TIME.exec(answer)) || [];
    if (!time) return answer as Json;
    if (mark) return time + seconds;
    const local = time + seconds + offsetAt(new Date());
    return [time + seconds, local, time].find(accepts) ?? local;
  },
});
