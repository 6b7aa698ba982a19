// Deleting a model's records swaps its collection for a new one, at once. The old rows go afterwards, a few at a time.
import { setImmediate as otherRequests } from 'node:timers/promises';
import { type Database, transaction } from './tables.ts';

const ROWS_AT_ONCE = 1000;
/** Until then, another instance may still be sending the records back to whoever deleted them. */
const ABANDONED_AFTER_MS = 3_600_000;

export async function retire({ queries }: Database, collection: number): Promise<void> {
  await queries.insertInto('retired_collections').values({ collection, since: Date.now() }).execute();
}

export async function purge(database: Database, collection: number, signal: AbortSignal): Promise<void> {
  const { queries } = database;
  while (!signal.aborted) {
    const rows = await queries
      .selectFrom('records')
      .select('seq')
      .where('collection', '=', collection)
      .limit(ROWS_AT_ONCE)
      .execute();
    if (rows.length === 0) {
      await queries.deleteFrom('retired_collections').where('collection', '=', collection).execute();
      return;
    }
    const seqs = rows.map(({ seq }) => seq);
    await transaction(database, async (inside) => {
      for (const table of ['record_cells', 'record_authors', 'records'] as const) {
        await inside.queries.deleteFrom(table).where('seq', 'in', seqs).execute();
      }
    });
    await otherRequests();
  }
}

/** Finishes the purges that a stop or a crash cut short. */
export async function purgeAbandoned(database: Database, signal: AbortSignal): Promise<void> {
  const rows = await database.queries
    .selectFrom('retired_collections')
    .select('collection')
    .where('since', '<', Date.now() - ABANDONED_AFTER_MS)
    .execute();
  for (const { collection } of rows) await purge(database, collection, signal);
}
