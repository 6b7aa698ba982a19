import type { Request } from './request.ts';
import { localTimeZone } from './time-zone.ts';
import type { CountQuery, ExportQuery } from './types.ts';

const momentOf = (moment: string | Date | undefined): string | undefined =>
  moment instanceof Date ? moment.toISOString() : moment;

/** A query, as the server spells it. `showsTimes` says that the answer has local times in it. */
export function requestFor(
  path: string[],
  { signal, since, until, timeZone, include, meta, total, ...rest }: ExportQuery & CountQuery = {},
  showsTimes = false,
): Request {
  const needsZone = showsTimes || include?.includes('days') || [rest.where, since, until].some(Boolean);
  const query = {
    ...rest,
    since: momentOf(since),
    until: momentOf(until),
    time_zone: timeZone ?? (needsZone ? localTimeZone() : undefined),
    include: include && (include.join() || 'total'),
    meta: meta ? 'true' : undefined,
    total: total ? 'true' : undefined,
  };
  return { path, query, signal, assumesTimeZone: timeZone === undefined };
}
