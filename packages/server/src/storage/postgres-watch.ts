// Bounds how long either end of a connection waits for the other.
import { connect, type Socket } from 'node:net';
import type { PostgresPoolClient } from 'kysely';
import type { PoolClient, QueryResult } from 'pg';

const READ_ONLY = '25006';
const CANCEL_REQUEST = 80_877_102;
const CANCEL_TIMEOUT_MS = 2000;
/** A migration may pause this long between two statements before it is taken to be abandoned. */
const MIGRATION_PAUSE_MS = 60_000;
/** Only a migration takes this lock. It may take any time, and so may those that wait for it. */
const MIGRATION_LOCK = /^select pg_advisory_xact_lock\(/;

/** With `local`, since a pooler such as PgBouncer refuses these at start-up and shares a session between clients. */
const limits = (lockMs: number, pauseMs: number): string =>
  `set local lock_timeout = ${lockMs}; set local idle_in_transaction_session_timeout = ${pauseMs}`;

/** A server that is slow and not gone would otherwise work on, for nobody, and fill up with such work. */
function cancelStatement(client: PoolClient): void {
  const { host, port, processID, secretKey } = client as PoolClient & { processID: number; secretKey: number };
  const request = Buffer.alloc(16);
  for (const [index, word] of [16, CANCEL_REQUEST, processID, secretKey].entries())
    request.writeInt32BE(word, index * 4);
  const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host);
  socket
    .on('error', () => {})
    .unref()
    .write(request);
  setTimeout(() => socket.destroy(), CANCEL_TIMEOUT_MS).unref();
}

/** Calls back when no byte has passed for `timeoutMs`, unless that is 0. Gives the function that stops watching. */
function watchSilence(socket: Socket, timeoutMs: number, onSilence: () => void): () => void {
  let check: NodeJS.Immediate | undefined;
  function suspect(): void {
    // If this process was busy, the answer may be waiting to be read.
    const { bytesRead } = socket;
    check = setImmediate(() => socket.bytesRead === bytesRead && onSilence());
  }
  socket.setTimeout(timeoutMs).on('timeout', suspect);
  return () => {
    clearImmediate(check);
    socket.setTimeout(0).off('timeout', suspect);
  };
}

/** One loan from the pool. A connection that goes silent, or leads to a standby, is destroyed and reported. */
export function watchConnection(client: PoolClient, timeoutMs: number, onLost: () => void): PostgresPoolClient {
  const socket = client.connection.stream as Socket;
  let isMigrating = false;
  let isLost = false;
  function lose(): void {
    isLost = true;
    onLost();
  }

  async function run(text: string, values?: unknown[]): Promise<QueryResult> {
    const stopWatching = watchSilence(socket, isMigrating ? 0 : timeoutMs, () => {
      lose();
      cancelStatement(client);
      socket.destroy(Object.assign(new Error(`PostgreSQL did not answer in ${timeoutMs} ms`), { code: 'ETIMEDOUT' }));
    });
    try {
      return await client.query(text, values);
    } catch (error) {
      if ((error as { code?: unknown }).code === READ_ONLY) lose();
      throw error;
    } finally {
      stopWatching();
    }
  }

  async function query(text: string, values: unknown[]): Promise<QueryResult> {
    if (/^(?:begin|start transaction)\b/.test(text)) {
      // The wait for a lock ends first, so that it is not taken for silence.
      // Each statement must see what others have committed, whatever the database's default isolation is.
      const results = await run(
        `${text}; set transaction isolation level read committed; ${limits(Math.ceil(timeoutMs * 0.8), timeoutMs)}`,
      );
      return [results].flat()[0] ?? results;
    }
    if (MIGRATION_LOCK.test(text)) {
      await run(limits(0, MIGRATION_PAUSE_MS));
      isMigrating = true;
    }
    return run(text, values);
  }

  return {
    query: query as unknown as PostgresPoolClient['query'],
    release: (isBroken?: boolean) => client.release(isLost || isBroken),
  };
}
