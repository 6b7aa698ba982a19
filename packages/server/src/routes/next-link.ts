// A proxy refuses a response whose headers are too long: nginx allows 4 kB for all of them. So a long `where` goes into
// the link compressed, as a part of the cursor.
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { HttpError } from '../protocol/errors.ts';
import type { ModelCall } from '../http/route.ts';
import { MAX_WHERE_LENGTH } from './record-filter.ts';

type Query = ModelCall['query'];

const LONG_QUERY = 1500;
const QUICK = { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } };

export const CURSOR = /^\d{1,15}(?:\.[\w-]+)?$/;

export function nextLink({ baseUrl, model, query }: ModelCall, next: string): string {
  const searchOf = (values: Query): string => new URLSearchParams(values as Record<string, string>).toString();
  const { where = '', ...others } = query;
  let search = searchOf({ ...query, cursor: next });
  if (where && search.length > LONG_QUERY)
    search = searchOf({ ...others, cursor: `${next}.${brotliCompressSync(where, QUICK).toString('base64url')}` });
  return `<${baseUrl}/v1/models/${encodeURIComponent(model.id)}/records?${search}>; rel="next"`;
}

/** The query as it was before `nextLink` packed it. */
export function unpackCursor(query: Query): Query {
  const [cursor, packed] = query.cursor?.split('.') ?? [];
  if (!packed) return query;
  try {
    const where = brotliDecompressSync(Buffer.from(packed, 'base64url'), {
      maxOutputLength: MAX_WHERE_LENGTH * 3,
    }).toString();
    if (where.length <= MAX_WHERE_LENGTH) return { where, ...query, cursor };
  } catch {
    // It is refused below.
  }
  throw HttpError.of(400, 'querystring', 'cursor', 'cursor is not one that this server gave');
}
