// After a definition changes what is searched or mapped, its records are indexed again. Their data is not touched.
import { type GuardedSpec, TooSlow } from '../guard/guarded-spec.ts';
import { indexSignatureOf } from '../records/index-record.ts';
import { isLostRace } from '../storage/failures.ts';
import { findModelOf } from '../storage/models.ts';
import { type RecordIndex, reindexRecords, type StoredRecord } from '../storage/records.ts';
import { advanceReindexJob, endReindexJob, findReindexJob, type ReindexJob } from '../storage/reindex-jobs.ts';
import { scanRecords } from '../storage/scan.ts';
import { slicesOf } from '../storage/slices.ts';
import { Conflict, type Database, sliceTransaction } from '../storage/tables.ts';
import type { Specs } from './specs.ts';

/** A JSON Schema also decides which variant a record is, so any change to one may change the index. */
export const needsReindex = ({ outline: before }: GuardedSpec, { outline: after }: GuardedSpec): boolean =>
  [before.style, after.style].includes('json-schema') || indexSignatureOf(before) !== indexSignatureOf(after);

/** Only a JSON Schema runs patterns to read a stored record. One that cannot finish is refused while it still can be. */
export async function tryOnRecords(database: Database, collection: number, spec: GuardedSpec): Promise<void> {
  if (spec.outline.style !== 'json-schema') return;
  for await (const records of scanRecords(database, { collection })) {
    await Array.fromAsync(spec.each('index', records), ({ length }) => length);
  }
}

type Versioned = Pick<StoredRecord, 'seq' | 'id' | 'data' | 'version'>;

/** A record that is too slow to read is left out of the index, so that it holds up no other. */
async function* indexesOf(spec: GuardedSpec, records: Versioned[]): AsyncGenerator<(Versioned & RecordIndex)[]> {
  for (let done = 0; done < records.length;) {
    try {
      for await (const slice of spec.each('index', records.slice(done))) {
        done += slice.length;
        yield slice.map(([record, index]) => ({ ...record, ...index }));
      }
    } catch (error) {
      if (!(error instanceof TooSlow)) throw error;
      yield [{ ...(records[done++] as Versioned), search: '', box: undefined }];
    }
  }
}

async function runJob(database: Database, specs: Specs, job: ReindexJob, signal: AbortSignal): Promise<void> {
  const { collection, position } = job;
  const model = await findModelOf(database, collection);
  if (!model) return endReindexJob(database, job);
  const { spec } = await specs.of(model);
  for await (const records of scanRecords(database, { collection, after: position, extras: ['version'] })) {
    for await (const indexed of indexesOf(spec, records as Versioned[])) {
      for (const slice of slicesOf(indexed, ({ search }) => search.length)) {
        signal.throwIfAborted();
        await sliceTransaction(database, async (inside) => {
          await advanceReindexJob(inside, job, slice.at(-1)?.seq ?? position);
          await reindexRecords(inside, collection, slice);
        });
      }
    }
  }
  await endReindexJob(database, job);
}

/** Takes a collection's job to its end, from wherever this instance or another left it. */
export async function reindex(
  database: Database,
  specs: Specs,
  collection: number,
  signal: AbortSignal,
): Promise<void> {
  for (let job; (job = await findReindexJob(database, collection));) {
    try {
      await runJob(database, specs, job, signal);
    } catch (error) {
      if (!(error instanceof Conflict) && !isLostRace(error)) throw error;
    }
  }
}
