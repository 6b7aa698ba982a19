// Deleting a model's records swaps its collection for a new one, at once. The old rows go afterwards, a few at a time.
import { sql } from 'kysely';
import { amongSeqs } from './among-seqs.ts';
import { discardFilesIn } from './files.ts';
import { yieldToEventLoop, ROWS_AT_ONCE, slicesOf } from './slices.ts';
import { Conflict, type Database, sliceTransaction } from './tables.ts';

/** Until then, another instance may still be filling the collection, or sending it back to whoever deleted it. */
const ABANDONED_AFTER_MS = 3_600_000;

/** Takes a collection from its model, or notes a new one that has none yet. Unless it is adopted, it will be purged. */
export async function retire({ queries }: Database, collection: number, { purging = false } = {}): Promise<void> {
  await queries
    .insertInto('retired_collections')
    .values({ collection, since: Date.now(), purging: purging ? 1 : 0 })
    .execute();
  await queries.deleteFrom('reindex_jobs').where('collection', '=', collection).execute();
}

/** Call it in the transaction that gives the collection to a model. */
export async function adopt({ queries }: Database, collection: number): Promise<void> {
  const { numDeletedRows } = await queries
    .deleteFrom('retired_collections')
    .where('collection', '=', collection)
    .where('purging', '=', 0)
    .executeTakeFirstOrThrow();
  if (!numDeletedRows) throw new Conflict();
}

/** Whether no purge has begun on a collection. Asked after reading it, this says that nothing was missed. */
export async function isWhole({ queries }: Database, collection: number): Promise<boolean> {
  const { rows } = await sql`
    select collection from models where collection = ${collection}
    union all select collection from retired_collections where collection = ${collection} and purging = 0`.execute(
    queries,
  );
  return rows.length > 0;
}

/** Nobody needs the collection any more. */
export async function markForPurge({ queries }: Database, collection: number): Promise<void> {
  await queries.updateTable('retired_collections').set({ purging: 1 }).where('collection', '=', collection).execute();
}

async function purge(database: Database, collection: number, signal: AbortSignal): Promise<void> {
  const { queries } = database;
  // PostgreSQL would otherwise step over all the rows deleted so far, for each slice.
  let position = 0;
  while (!signal.aborted) {
    const rows = await queries
      .selectFrom('records')
      .select(['seq', sql<number>`octet_length(data) + octet_length(search)`.as('size')])
      .where('collection', '=', collection)
      .where('seq', '>', position)
      .orderBy('seq')
      .limit(ROWS_AT_ONCE)
      .execute();
    const [slice] = slicesOf(rows, ({ size }) => size);
    if (!slice && position > 0) {
      // One more look from the start, for a row that was committed late.
      position = 0;
      continue;
    }
    if (!slice) {
      await discardFilesIn(database, collection);
      await queries.deleteFrom('retired_collections').where('collection', '=', collection).execute();
      return;
    }
    const seqs = slice.map(({ seq }) => seq);
    await sliceTransaction(database, async (inside) => {
      for (const table of ['record_cells', 'record_authors', 'records'] as const) {
        await inside.queries.deleteFrom(table).where(amongSeqs(database, seqs)).execute();
      }
    });
    position = Math.max(...seqs);
    await yieldToEventLoop();
  }
}

/** Purges what is condemned or abandoned, whichever instance left it, and however far that one had got. */
export async function purgeRetired(database: Database, signal: AbortSignal): Promise<void> {
  const rows = await database.queries
    .selectFrom('retired_collections')
    .select(['collection', 'purging'])
    .where((where) => where.or([where('purging', '=', 1), where('since', '<', Date.now() - ABANDONED_AFTER_MS)]))
    .execute();
  for (const { collection, purging } of rows) {
    if (!purging) await markForPurge(database, collection);
    // An abandoned collection may have been adopted at the last moment.
    if (!(await isWhole(database, collection))) await purge(database, collection, signal);
  }
}
