import { HttpError } from '../http/errors.ts';
import type { ModelCall, Parameter } from '../http/route.ts';
import { searchText } from '../records/index-record.ts';
import type { RecordFilter } from '../storage/candidates.ts';
import type { Box } from '../storage/grid.ts';
import { readableBy } from './readable.ts';

const MAX_WORDS = 16;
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

/** The records that the caller may read and has asked for. */
export async function filterOf(call: ModelCall): Promise<RecordFilter> {
  const { q = '', bbox, order, cursor } = call.query;
  const words = [...new Set(searchText(q).split(/\s+/).filter(Boolean))];
  if (words.length > MAX_WORDS) throw HttpError.of(400, 'querystring', 'q', `q may have at most ${MAX_WORDS} words`);
  const boxes = bbox ? boxesOf(bbox) : undefined;
  // An index that is half made would miss records, or find one by what has become a password.
  if (words.length > 0 || boxes) await call.upkeep.indexed(call.model.collection);
  return {
    ...readableBy(call),
    words,
    boxes,
    descending: order === 'desc',
    after: cursor ? Number(cursor) : undefined,
  };
}

export const FILTERS: Record<string, Parameter> = {
  q: {
    description: 'Up to 200 characters of words that must all occur, whatever their case or accents.',
    pattern: /^[\s\S]{0,200}$/,
  },
  bbox: {
    description: 'west,south,east,north: records whose geometry’s bounds touch this box.',
    pattern: new RegExp(`^${NUMBER}(?:,${NUMBER}){3}$`),
  },
};

export const META: Parameter = {
  description: '“true” adds when each record was created and last changed. It may also be “false”.',
  pattern: /^(?:true|false)$/,
};
