import { type GuardedSpec, TooSlow } from '../guard/guarded-spec.ts';
import type { TaskOptions } from '../guard/tasks.ts';
import { whereError } from '../records/where.ts';
import type { RecordFilter } from '../storage/candidates.ts';
import { countByIndex } from '../storage/count.ts';
import { assertWhole, scanRecords, type ScannedRecord } from '../storage/scan.ts';
import type { Database } from '../storage/tables.ts';

const tooMuchWork = (): Error => whereError('too_slow', 'takes too much work for one record. Make it simpler');

/** As `scanRecords`, for a request that may also have a `where`. */
export async function* matchingRecords(
  database: Database,
  spec: GuardedSpec,
  filter: RecordFilter,
  options: TaskOptions,
  limit = Infinity,
): AsyncGenerator<ScannedRecord[]> {
  if (options.where === undefined) {
    yield* scanRecords(database, filter, limit);
    return;
  }
  let wanted = limit;
  for await (const records of scanRecords(database, filter)) {
    const matching: ScannedRecord[] = [];
    try {
      for await (const slice of spec.each('match', records, options)) {
        for (const [record, matches] of slice) {
          if (matches === undefined) throw tooMuchWork();
          if (matches) matching.push(record);
        }
      }
    } catch (error) {
      throw error instanceof TooSlow ? tooMuchWork() : error;
    }
    if (matching.length > 0) yield matching.slice(0, wanted);
    if ((wanted -= matching.length) <= 0) return assertWhole(database, filter);
  }
}

/** On all pages. */
export async function countMatching(
  database: Database,
  spec: GuardedSpec,
  filter: RecordFilter,
  options: TaskOptions,
): Promise<number> {
  const known = options.where === undefined ? await countByIndex(database, filter) : undefined;
  if (known !== undefined) return known;
  let total = 0;
  for await (const { length } of matchingRecords(database, spec, { ...filter, after: undefined }, options))
    total += length;
  return total;
}
