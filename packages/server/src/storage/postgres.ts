import type { Socket } from 'node:net';
import { type Dialect, PostgresDialect, type PostgresPoolClient } from 'kysely';
import { explainTlsFailure } from './postgres-tls.ts';
import { watchConnection } from './postgres-watch.ts';

const BIGINT = 20;
const CONNECT_TIMEOUT_MS = 5000;
const QUERY_TIMEOUT_MS = 10_000;
const KEEP_ALIVE_MS = 10_000;
const GOODBYE_MS = 1000;

/** Left in the address, the driver would apply `query_timeout` to migrations too, and keep the dead connection. */
function takeTimeout(address: string): { connectionString: string; timeoutMs: number } {
  const [found, before = '', digits, after] = /([?&])query_timeout=(\d+)(&|$)/.exec(address) ?? [];
  if (!found) return { connectionString: address, timeoutMs: QUERY_TIMEOUT_MS };
  return { connectionString: address.replace(found, after ? before : ''), timeoutMs: Number(digits) };
}

export async function postgresDialect(address: string): Promise<Dialect> {
  const { Pool, TypeOverrides } = await import('pg');
  const { connectionString, timeoutMs } = takeTimeout(address);
  const types = new TypeOverrides();
  // Every bigint in the schema is a safe integer.
  types.setTypeParser(BIGINT, Number);
  const pool = new Pool({
    connectionString,
    types,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
  });

  // A lost connection fails its own query and is replaced. Unheard, its error event would end the process.
  const ignore = (): void => {};
  // In a failover all connections go the same way, so one that fails casts doubt on the others of its time.
  let trusted = new WeakSet<object>();
  const distrustAll = (): void => void (trusted = new WeakSet());
  pool.on('error', ignore).on('connect', (client) => {
    trusted.add(client.on('error', ignore));
    // A silent server never answers a goodbye, and the open socket would keep the process alive.
    const socket = client.connection.stream as Socket;
    socket.once('finish', () => setTimeout(() => socket.destroy(), GOODBYE_MS).unref());
  });

  async function connect(): Promise<PostgresPoolClient> {
    for (;;) {
      const client = await pool.connect().catch((error: unknown) => Promise.reject(explainTlsFailure(error)));
      if (trusted.has(client)) return watchConnection(client, timeoutMs, distrustAll);
      client.release(true);
    }
  }
  return new PostgresDialect({ pool: { connect, end: () => pool.end(), options: pool.options } });
}
