import { idsWithTwins } from '../storage/records.ts';
import type { ScannedRecord } from '../storage/scan.ts';
import type { Database } from '../storage/tables.ts';

/** Marks the records whose folders in the zip would collide where letter case does not count, as `AB` does with `ab`. */
export async function* withTwinsMarked(
  database: Database,
  collection: number,
  scan: AsyncIterable<ScannedRecord[]>,
): AsyncGenerator<(ScannedRecord & { hasTwin?: boolean })[]> {
  for await (const records of scan) {
    const twins = await idsWithTwins(
      database,
      collection,
      records.map(({ id }) => id),
    );
    yield twins.size > 0 ? records.map((record) => ({ ...record, hasTwin: twins.has(record.id) })) : records;
  }
}
