import { sql } from 'kysely';
import type { Database } from '../tables.ts';

/** Nothing says when the records that are there were written, so they get no time. Neither engine rewrites a row. */
export async function recordTimes({ queries }: Database): Promise<void> {
  await sql`alter table records add column created bigint`.execute(queries);
  await sql`alter table records add column updated bigint`.execute(queries);
}
