import { setImmediate as otherRequests } from 'node:timers/promises';
import { type Expression, type ExpressionBuilder, sql, type SqlBool } from 'kysely';
import { Candidates, type RecordFilter } from './candidates.ts';
import type { Box } from './grid.ts';
import type { StoredRecord } from './records.ts';
import type { Database, Tables } from './tables.ts';

/** Records fetched by one statement, and `seq`s that one may look through. Both keep a statement short. */
const ROWS_AT_ONCE = 250;
const MAX_SEQS = 5000;

type Builder = ExpressionBuilder<Tables, 'records'>;

function conditions(where: Builder, { collection, authors, words = [], boxes }: RecordFilter): Expression<SqlBool>[] {
  const touches = ([west, south, east, north]: Box): Expression<SqlBool> =>
    where.and([
      where('west', '<=', east),
      where('east', '>=', west),
      where('south', '<=', north),
      where('north', '>=', south),
    ]);
  const isAuthored = (names: string[]): Expression<SqlBool> =>
    where.exists(
      where
        .selectFrom('record_authors as a')
        .select('a.seq')
        .whereRef('a.seq', '=', 'records.seq')
        .where('a.collection', '=', collection)
        .where('a.author', 'in', names),
    );
  return [
    ...words.map((word) => sql<SqlBool>`search like ${`%${word.replace(/[!%_]/g, '!$&')}%`} escape '!'`),
    ...(boxes ? [where.or(boxes.map(touches))] : []),
    ...(boxes && authors ? [isAuthored(authors)] : []),
  ];
}

/** The matching records, a few at a time, letting other requests run in between. It stops after `limit`. */
export async function* scanRecords(
  database: Database,
  filter: RecordFilter,
  limit = Infinity,
): AsyncGenerator<StoredRecord[]> {
  const candidates = new Candidates(database, filter);
  let wanted = limit;
  let count = Math.min(wanted, ROWS_AT_ONCE);
  while (!candidates.isDone) {
    const seqs = await candidates.next(count);
    while (seqs.length > 0) {
      const slice = seqs.splice(0, MAX_SEQS);
      const atOnce = Math.min(wanted, ROWS_AT_ONCE);
      const rows = await database.queries
        .selectFrom('records')
        .select(['seq', 'id', 'data', 'version'])
        .where(amongSeqs(database, slice))
        .where((where) => where.and(conditions(where, filter)))
        .orderBy('seq', filter.descending ? 'desc' : 'asc')
        .limit(atOnce)
        .execute();
      if (rows.length > 0) yield rows;
      wanted -= rows.length;
      if (wanted <= 0) return;
      // A full page may have stopped short of the slice's end.
      if (rows.length === atOnce) seqs.unshift(...slice.slice(slice.indexOf(rows.at(-1)?.seq ?? 0) + 1));
      await otherRequests();
    }
    if (filter.words?.length) count = Math.min(count * 4, MAX_SEQS);
  }
}

/** One parameter however many there are, so the statement is prepared once. */
function amongSeqs({ engine }: Database, seqs: number[]): Expression<SqlBool> {
  return engine === 'sqlite'
    ? sql`seq in (select value from json_each(${JSON.stringify(seqs)}))`
    : sql`seq = any(${seqs}::bigint[])`;
}
