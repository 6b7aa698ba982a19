import { sql } from 'kysely';
import { openDatabase } from '../storage/open.ts';

/** Every row of every table, by table. */
export async function dump(address) {
  const { queries, engine } = await openDatabase(address);
  const names =
    engine === 'sqlite'
      ? sql`select name from sqlite_schema where type = 'table'`
      : sql`select tablename as name from pg_tables where schemaname = 'public'`;
  const tables = {};
  for (const { name } of (await names.execute(queries)).rows) {
    const rows = await queries.selectFrom(name).selectAll().execute();
    tables[name] = rows.map((row) => JSON.stringify(row)).toSorted();
  }
  await queries.destroy();
  return tables;
}
