interface DriverError {
  code?: unknown;
  errcode?: unknown;
  message?: unknown;
}

const SOCKET_FAILURE = /^(?:ECONN|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|ENOENT|EAI_AGAIN)/;
/** PostgreSQL's classes for a lost connection, a lack of resources, and a shutdown. */
const POSTGRES_OUTAGE = /^(?:08|53|57P)/;
const POOL_FAILURE = /^Connection terminated|not queryable|timeout exceeded when trying to connect/;
/** Busy, I/O error, disk full. */
const SQLITE_OUTAGE = new Set([5, 10, 13]);

/** Whether the database is out of reach for now, as opposed to the query being wrong. */
export function isOutage(error: unknown): boolean {
  const { code, errcode, message } = (error ?? {}) as DriverError;
  if (typeof errcode === 'number') return SQLITE_OUTAGE.has(errcode % 256);
  return SOCKET_FAILURE.test(String(code)) || POSTGRES_OUTAGE.test(String(code)) || POOL_FAILURE.test(String(message));
}

/** Whether another writer got there first: a unique key was taken, or PostgreSQL broke a deadlock. */
export function isLostRace(error: unknown): boolean {
  const { code, errcode } = (error ?? {}) as DriverError;
  return code === '23505' || code === '40P01' || errcode === 1555 || errcode === 2067;
}
