import { type Dialect, PostgresDialect } from 'kysely';

const BIGINT = 20;
const CONNECT_TIMEOUT_MS = 5000;

export async function postgresDialect(connectionString: string): Promise<Dialect> {
  const { Pool, TypeOverrides } = await import('pg');
  const types = new TypeOverrides();
  // Every bigint in the schema is a safe integer.
  types.setTypeParser(BIGINT, Number);
  const pool = new Pool({ connectionString, types, connectionTimeoutMillis: CONNECT_TIMEOUT_MS, keepAlive: true });
  // A lost connection fails its own query and is replaced. Unheard, its error event would end the process.
  const ignore = (): void => {};
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  return new PostgresDialect({ pool });
}
