import { sql } from 'kysely';
import { initial } from './migrations/001-initial.ts';
import { longWork } from './migrations/002-long-work.ts';
import { recordTimes } from './migrations/003-record-times.ts';
import { files } from './migrations/004-files.ts';
import { secretsAndTwins } from './migrations/005-secrets-and-twins.ts';
import { type Database, transaction } from './tables.ts';

/** A migration's number is its place here. Add to the end, and never change one that has been released. */
const MIGRATIONS = [initial, longWork, recordTimes, files, secretsAndTwins];
const MIGRATION_LOCK = 0x46_6f_72_6d;

export function refuseNewer(version: number): void {
  if (version <= MIGRATIONS.length) return;
  throw new Error(
    `The database is at schema version ${version}, which needs a newer release of Formwork. ` +
      `This one reads up to version ${MIGRATIONS.length}, and has changed nothing`,
  );
}

/** One locked transaction covers even the bookkeeping table, so instances may start at once and may be killed. */
export function migrate(database: Database): Promise<void> {
  return transaction(database, async (inside) => {
    const { queries, engine } = inside;
    if (engine === 'postgres') await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`.execute(queries);
    await sql`create table if not exists schema_migrations (version integer primary key)`.execute(queries);
    const versions = await queries.selectFrom('schema_migrations').select('version').execute();
    const applied = Math.max(0, ...versions.map(({ version }) => version));
    refuseNewer(applied);
    for (const [index, migration] of MIGRATIONS.entries()) {
      if (index < applied) continue;
      await migration(inside);
      await queries
        .insertInto('schema_migrations')
        .values({ version: index + 1 })
        .execute();
    }
  });
}
