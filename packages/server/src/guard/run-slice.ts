import type { FormSpec } from '@formwork/spec';
import { SLICE_MS } from '../storage/slices.ts';
import { OUT_OF_TIME, withinCpuLimit } from './cpu-limit.ts';
import { type Item, type Lookup, type TaskName, type TaskOptions, TASKS } from './tasks.ts';

/**
 * Runs a task on as many of `items` as fit in a few milliseconds, and on the first at least. It gives no result at all
 * if that one uses more than `limit` ms.
 */
export async function runSlice(
  spec: FormSpec,
  task: TaskName,
  items: readonly Item[],
  limit: number,
  source: Lookup,
  options: TaskOptions,
): Promise<unknown[]> {
  // A task that is stopped leaves lookups that nobody waits for, and an unheard rejection would end the process.
  const failures: unknown[] = [];
  const lookup: Lookup['lookup'] = (...request) =>
    source.lookup(...request).catch((error: unknown) => (failures.push(error), []));

  const results: unknown[] = [];
  const outcome = withinCpuLimit(limit, () => {
    const work = TASKS[task](spec, options, { lookup });
    const end = performance.now() + SLICE_MS;
    for (const item of items.slice(results.length)) {
      const result = work(item);
      if (result instanceof Promise) result.catch(() => {});
      results.push(result);
      if (performance.now() > end) break;
    }
  });
  if (outcome === OUT_OF_TIME && results.length === 0) return [];
  const settled = results.some((result) => result instanceof Promise) ? await Promise.all(results) : results;
  if (failures.length > 0) throw failures[0];
  return settled;
}
