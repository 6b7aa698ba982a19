import { existsSync } from 'node:fs';
import { Kysely } from 'kysely';
import { migrate, refuseNewer } from './migrate.ts';
import { postgresDialect } from './postgres.ts';
import { sqliteDialect, sqliteVersion } from './sqlite.ts';
import type { Database, Engine, Tables } from './tables.ts';

const UNDEFINED_TABLE = '42P01';
/** Since this version, the tables that the commands use have not changed. */
const OLDEST_READABLE = 4;

export function engineOf(address: string): Engine {
  if (/^postgres(?:ql)?:\/\//i.test(address)) return 'postgres';
  const scheme = /^([a-z][\w+]+):\/\//i.exec(address)?.[1];
  if (scheme) throw new Error(`The database must be a file or postgres://…, not ${scheme}://…`);
  return 'sqlite';
}

async function connect(address: string, prepare: (database: Database) => Promise<void>): Promise<Database> {
  const engine = engineOf(address);
  // Opening a SQLite file for use already writes to it.
  const cannotOpen = (error: Error): never => {
    throw new Error(`${address} cannot be opened as a database: ${error.message}`, { cause: error });
  };
  if (engine === 'sqlite') refuseNewer(await sqliteVersion(address).catch(cannotOpen));
  const dialect = await (engine === 'postgres' ? postgresDialect(address) : sqliteDialect(address));
  const database: Database = { queries: new Kysely<Tables>({ dialect }), engine };
  try {
    await prepare(database);
  } catch (error) {
    await database.queries.destroy();
    throw error;
  }
  return database;
}

export const openDatabase = (address: string): Promise<Database> => connect(address, migrate);

/** Refuses a path that holds no database of Formwork's, where opening it would make one. */
export async function assertSqliteExists(file: string): Promise<void> {
  const version = existsSync(file) ? await sqliteVersion(file).catch(() => 0) : 0;
  if (version === 0) throw new Error(`There is no Formwork database at ${file}. Name it with --database`);
  refuseNewer(version);
}

/** For a command that runs beside the server. It migrates nothing, since that server may be of an older release. */
export async function openExisting(address: string): Promise<Database> {
  if (engineOf(address) === 'sqlite') await assertSqliteExists(address);
  return connect(address, async ({ queries }) => {
    const latest = queries.selectFrom('schema_migrations').select('version').orderBy('version', 'desc');
    const row = await latest.executeTakeFirst().catch((error: unknown) => {
      if ((error as { code?: unknown }).code !== UNDEFINED_TABLE) throw error;
    });
    if (!row) throw new Error('This is not a Formwork database');
    refuseNewer(row.version);
    if (row.version < OLDEST_READABLE)
      throw new Error('The database is of an older release. Start the server on it once, first');
  });
}
