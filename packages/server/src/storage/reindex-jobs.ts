import { newId } from './ids.ts';
import { Conflict, type Database, type Tables } from './tables.ts';

export type ReindexJob = Tables['reindex_jobs'];

/** Call it in the transaction that changes the definition. A job that is under way starts over. */
export async function startReindexJob({ queries }: Database, collection: number): Promise<void> {
  const start = { run: newId(), position: 0 };
  await queries
    .insertInto('reindex_jobs')
    .values({ collection, ...start })
    .onConflict((running) => running.column('collection').doUpdateSet(start))
    .execute();
}

export const findReindexJob = ({ queries }: Database, collection: number): Promise<ReindexJob | undefined> =>
  queries.selectFrom('reindex_jobs').selectAll().where('collection', '=', collection).executeTakeFirst();

export const listReindexJobs = ({ queries }: Database): Promise<ReindexJob[]> =>
  queries.selectFrom('reindex_jobs').selectAll().execute();

/** Call it first in the transaction that writes a slice: it fails, and so undoes the slice, if the job has started over. */
export async function advanceReindexJob(
  { queries }: Database,
  { collection, run }: ReindexJob,
  position: number,
): Promise<void> {
  const { numUpdatedRows } = await queries
    .updateTable('reindex_jobs')
    .set({ position })
    .where('collection', '=', collection)
    .where('run', '=', run)
    .executeTakeFirstOrThrow();
  if (!numUpdatedRows) throw new Conflict();
}

export async function endReindexJob({ queries }: Database, { collection, run }: ReindexJob): Promise<void> {
  await queries.deleteFrom('reindex_jobs').where('collection', '=', collection).where('run', '=', run).execute();
}
