import { forgetFiles, takeExpired } from '../storage/files.ts';
import { batches } from '../storage/slices.ts';
import type { Database } from '../storage/tables.ts';
import type { ByteStore } from '../byte-stores/byte-store.ts';

const AT_ONCE = 8;

/** Removes the files that were discarded, broken off or never taken, whichever instance left them. */
export async function sweepFiles(database: Database, store: ByteStore, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    const due = await takeExpired(database);
    if (!due) return;
    const removed: string[] = [];
    const failures: unknown[] = [];
    for (const ids of batches(due, AT_ONCE)) {
      const removals = ids.map((id) => store.remove(id).then(() => removed.push(id)));
      const failed = (await Promise.allSettled(removals)).filter((result) => result.status === 'rejected');
      failures.push(...failed.map(({ reason }): unknown => reason));
      if (signal.aborted || failed.length === AT_ONCE) break;
    }
    await forgetFiles(database, removed);
    if (failures.length > 0) throw failures[0];
  }
}
