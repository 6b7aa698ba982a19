interface DriverError {
  code?: unknown;
  errcode?: unknown;
  message?: unknown;
}

const SYSTEM_FAILURE = /^E(?:CONN|PIPE|TIMEDOUT|HOST|NET|ADDRNOTAVAIL|NOTFOUND|NOENT|AI_AGAIN|NOSPC|DQUOT|MFILE)/;
/**
 * PostgreSQL's codes for a lost connection (08, 40003), a standby (25006), a timeout (25P03, 25P04, 55P03, 57014), a
 * lack of resources such as disk (53), a shutdown (57P) and an I/O error (58030).
 */
const POSTGRES_OUTAGE = /^(?:08|40003|25006|25P0[34]|55P03|57014|53|57P|58030)/;
const POOL_FAILURE = /^Connection terminated|not queryable|timeout exceeded when trying to connect/;
/** Busy, locked, out of memory, read-only, I/O error, disk full, cannot open its journal. */
const SQLITE_OUTAGE = new Set([5, 6, 7, 8, 10, 13, 14]);

/** A unique key was taken, a transaction could not be serialized, a deadlock was broken. */
const POSTGRES_RACE = new Set<unknown>(['23505', '40001', '40P01']);
/** A primary key or a unique key was taken, a snapshot went stale. */
const SQLITE_RACE = new Set<unknown>([1555, 2067, 517]);

/** Whether the database is out of reach for now, as opposed to the query being wrong. */
export function isOutage(error: unknown): boolean {
  const { code, errcode, message } = (error ?? {}) as DriverError;
  if (typeof errcode === 'number') return SQLITE_OUTAGE.has(errcode % 256);
  return SYSTEM_FAILURE.test(String(code)) || POSTGRES_OUTAGE.test(String(code)) || POOL_FAILURE.test(String(message));
}

/** Whether another writer got there first. Nothing was stored, so the request may start again. */
export function isLostRace(error: unknown): boolean {
  const { code, errcode } = (error ?? {}) as DriverError;
  return POSTGRES_RACE.has(code) || SQLITE_RACE.has(errcode);
}
