import { TIMES } from '../formats/meta.ts';
import type { TaskOptions } from '../guard/tasks.ts';
import { HttpError } from '../protocol/errors.ts';
import type { ModelCall, Parameter } from '../http/route.ts';
import { isTimeZone } from '../protocol/time-zone.ts';
import { searchText } from '../records/index-record.ts';
import { DAY_MS, momentAt, readMoment } from '../records/local-time.ts';
import { compileWhere } from '../records/where.ts';
import type { RecordFilter } from '../storage/candidates.ts';
import type { Box } from '../storage/grid.ts';
import { readableBy } from './readable.ts';

const MAX_WORDS = 16;
export const MAX_WHERE_LENGTH = 4000;
const NUMBER = String.raw` ?[+-]?(?:\d{1,20}(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d\d?)? ?`;

function boxesOf(bbox: string): Box[] {
  const [west = 0, south = 0, east = 0, north = 0] = bbox.split(',').map(Number);
  if (south > north)
    throw HttpError.of(400, 'querystring', 'bbox', 'bbox is west,south,east,north, and its south is above its north');
  if (west <= east) return [[west, south, east, north]];
  return [
    [west, south, Math.max(west, 180), north],
    [Math.min(east, -180), south, east, north],
  ];
}

/** A day that ends a period is part of it. */
function momentOf(text: string | undefined, timeZone: string | undefined, isEnd: boolean): number | undefined {
  const written = readMoment(text);
  if (!written) return undefined;
  const { clock, hasTime, offset } = written;
  return offset === undefined ? momentAt(clock + (isEnd && !hasTime ? DAY_MS : 0), timeZone) : clock - offset;
}

/** What is asked of each record that `filterOf` finds. A mistake in `where` is refused here, even if there is none. */
export async function optionsOf({ query, specs, model }: ModelCall): Promise<TaskOptions> {
  const where = query.where?.trim() ? query.where : undefined;
  if (where) compileWhere((await specs.of(model)).spec.outline, where);
  return { where, meta: query.meta === 'true', now: Date.now(), timeZone: query.time_zone, locale: query.locale };
}

/** The records that the caller may read and has asked for, as far as the database can tell. */
export async function filterOf(call: ModelCall): Promise<RecordFilter> {
  const { q = '', bbox, order, cursor, since, until, time_zone: timeZone } = call.query;
  const words = [...new Set(searchText(q).split(/\s+/).filter(Boolean))];
  if (words.length > MAX_WORDS) throw HttpError.of(400, 'querystring', 'q', `q may have at most ${MAX_WORDS} words`);
  const boxes = bbox ? boxesOf(bbox) : undefined;
  // An index that is half made would miss records, or find one by what has become a password.
  if (words.length > 0 || boxes) await call.upkeep.indexed(call.model.collection);
  return {
    ...readableBy(call),
    extras: call.query.meta === 'true' ? TIMES : [],
    checkpoint: call.throwIfAbandoned,
    words,
    boxes,
    since: momentOf(since, timeZone, false),
    until: momentOf(until, timeZone, true),
    descending: order === 'desc',
    after: cursor ? Number(cursor) : undefined,
  };
}

const isMoment = (text: string): boolean => readMoment(text) !== undefined;

export const FILTERS: Record<string, Parameter> = {
  q: {
    description: 'Up to 200 characters of words that must all occur, whatever their case or accents.',
    pattern: /^[\s\S]{0,200}$/,
  },
  bbox: {
    description: 'west,south,east,north: records whose geometry’s bounds touch this box.',
    pattern: new RegExp(`^${NUMBER}(?:,${NUMBER}){3}$`),
  },
  where: {
    description: "A formula of up to 4,000 characters that a record must meet, like kind = 'Poster' and height > 2.",
    pattern: new RegExp(`^[\\s\\S]{0,${MAX_WHERE_LENGTH}}$`),
  },
  since: {
    description: 'Records created on this day or at this moment, or later: 2030-12-31 or 2030-12-31T14:30:00Z.',
    accepts: isMoment,
  },
  until: {
    description: 'Records created on this day or earlier, or before this moment: 2030-12-31 or 2030-12-31T14:30:00Z.',
    accepts: isMoment,
  },
  time_zone: {
    description: 'An IANA name, like Europe/Paris. It decides where days begin. The default is the server’s own zone.',
    accepts: isTimeZone,
  },
};

export const META: Parameter = {
  description: '“true” adds when each record was created and last changed. It may also be “false”.',
  pattern: /^(?:true|false)$/,
};
