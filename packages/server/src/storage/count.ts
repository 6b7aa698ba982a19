import { sql } from 'kysely';
import { Candidates, type RecordFilter } from './candidates.ts';
import { assertWhole } from './scan.ts';
import { yieldToEventLoop } from './slices.ts';
import type { Database } from './tables.ts';

const ENTRIES_AT_ONCE = { counted: 20_000, fetched: 2000 };

async function countAll({ queries }: Database, { collection, checkpoint }: RecordFilter): Promise<number> {
  for (let [total, after] = [0, 0]; ; await yieldToEventLoop()) {
    checkpoint?.();
    const { rows } = await sql<{ found: number; last: number }>`
      select count(*) as found, max(seq) as last from (
        select seq from records where collection = ${collection} and seq > ${after}
        order by seq limit ${ENTRIES_AT_ONCE.counted}) as slice`.execute(queries);
    const { found = 0, last = 0 } = rows[0] ?? {};
    [total, after] = [total + found, last];
    if (found < ENTRIES_AT_ONCE.counted) return total;
  }
}

async function countOwn(database: Database, filter: RecordFilter): Promise<number> {
  let total = 0;
  for (const candidates = new Candidates(database, filter); !candidates.isDone; await yieldToEventLoop()) {
    filter.checkpoint?.();
    total += (await candidates.next(ENTRIES_AT_ONCE.fetched)).length;
  }
  return total;
}

/** Counts from an index alone, in slices. It gives nothing for a filter that needs the records themselves. */
export async function countByIndex(database: Database, filter: RecordFilter): Promise<number | undefined> {
  const { collection, authors, words, boxes, since, until, checkpoint } = filter;
  if (words?.length || boxes || since !== undefined || until !== undefined) return undefined;
  const total = await (authors ? countOwn(database, { collection, authors, checkpoint }) : countAll(database, filter));
  await assertWhole(database, filter);
  return total;
}
