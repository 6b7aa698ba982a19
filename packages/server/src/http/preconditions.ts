import type { IncomingHttpHeaders } from 'node:http';
import { HttpError } from '../protocol/errors.ts';

/** The state of what a request would change: its ETag, `true` if it has none, and `undefined` if it does not exist. */
export type Current = string | true | undefined;

/** A record with its times is another body, and so has another tag. Either one names its version in a write. */
export const etag = (version: string, hasMeta = false): Record<string, string> => ({
  etag: `"${version}${hasMeta ? '.meta' : ''}"`,
});

/** A proxy that compresses answers marks their tags as weak, so a weak tag counts too. */
function matches(header: string, current: Current): boolean {
  const tags = header.split(',').map((tag) =>
    tag
      .trim()
      .replace(/^W\//, '')
      .replace(/\.meta"$/, '"'),
  );
  return current !== undefined && (tags.includes('*') || (current !== true && tags.includes(`"${current}"`)));
}

export function checkPreconditions(headers: IncomingHttpHeaders, current: Current): void {
  const { 'if-match': expected, 'if-none-match': unwanted } = headers;
  if (expected !== undefined && !matches(expected, current))
    throw HttpError.of(412, 'header', 'If-Match', 'This has been changed since you read it');
  if (unwanted !== undefined && matches(unwanted, current))
    throw HttpError.of(412, 'header', 'If-None-Match', 'This exists already');
}
