import { Kysely } from 'kysely';
import { migrate, refuseNewer } from './migrate.ts';
import { postgresDialect } from './postgres.ts';
import { sqliteDialect, sqliteVersion } from './sqlite.ts';
import type { Database, Tables } from './tables.ts';

export async function openDatabase(address: string): Promise<Database> {
  const engine = /^postgres(?:ql)?:\/\//i.test(address) ? 'postgres' : 'sqlite';
  const scheme = /^([a-z][\w+]+):\/\//i.exec(address)?.[1];
  if (scheme && engine === 'sqlite') throw new Error(`The database must be a file or postgres://…, not ${scheme}://…`);
  // Opening a SQLite file for use already writes to it.
  if (engine === 'sqlite') refuseNewer(await sqliteVersion(address));
  const dialect = await (engine === 'postgres' ? postgresDialect(address) : sqliteDialect(address));
  const database: Database = { queries: new Kysely<Tables>({ dialect }), engine };
  try {
    await migrate(database);
  } catch (error) {
    await database.queries.destroy();
    throw error;
  }
  return database;
}
