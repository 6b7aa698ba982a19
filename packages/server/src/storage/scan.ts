import { type Expression, type ExpressionBuilder, sql, type SqlBool } from 'kysely';
import { amongSeqs } from './among-seqs.ts';
import { Candidates, type RecordFilter } from './candidates.ts';
import type { Box } from './grid.ts';
import type { StoredRecord } from './records.ts';
import { isWhole } from './retired.ts';
import { yieldToEventLoop, ROWS_AT_ONCE, slicesOf } from './slices.ts';
import { Conflict, type Database, type Tables } from './tables.ts';

/** The `seq`s that one statement may look through. */
const MAX_SEQS = 5000;
/** Up to this size, a record is searched and fetched along with its neighbours. Both engines know sizes without reading. */
const SMALL_BYTES = 8000;
const SIZE = sql<number>`(octet_length(data) + octet_length(search))`;
const IS_LARGE = sql<SqlBool>`${SIZE} > ${sql.lit(SMALL_BYTES)}`;
const DATA_IF_SMALL = sql<string | null>`case when ${IS_LARGE} then null else data end`.as('data');

type Builder = ExpressionBuilder<Tables, 'records'>;

/** It has the `extras` that its filter asks for. Each column costs a tenth of a read. */
export type ScannedRecord = Pick<StoredRecord, 'seq' | 'id' | 'data'> & Partial<StoredRecord>;

/** A large record has no data yet, and has not been searched. */
type Found = Omit<ScannedRecord, 'data'> & { data: string | null };

function isPlaced(where: Builder, { collection, authors, boxes, since, until }: RecordFilter): Expression<SqlBool> {
  const touches = ([west, south, east, north]: Box): Expression<SqlBool> =>
    where.and([
      where.or([
        where.and([where('west', '<=', east), where('east', '>=', west)]),
        // A record across 180° has its west above its east.
        where.and([
          where('west', '>', where.ref('east')),
          where.or([where('west', '<=', east), where('east', '>=', west)]),
        ]),
      ]),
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
  return where.and([
    ...(boxes ? [where.or(boxes.map(touches))] : []),
    ...(boxes && authors ? [isAuthored(authors)] : []),
    ...(since === undefined ? [] : [where('created', '>=', since)]),
    ...(until === undefined ? [] : [where('created', '<', until)]),
  ]);
}

function holdsWords({ engine }: Database, { words = [] }: RecordFilter): Expression<SqlBool> {
  const place = sql.raw(engine === 'sqlite' ? 'instr' : 'strpos');
  return sql`${sql.join([sql`true`, ...words.map((word) => sql`${place}(search, ${word}) > 0`)], sql` and `)}`;
}

function findAmong(database: Database, filter: RecordFilter, seqs: number[], limit: number): Promise<Found[]> {
  const { extras = [], words, boxes, since, until, descending } = filter;
  let query = database.queries
    .selectFrom('records')
    .select(['seq', 'id', ...extras, DATA_IF_SMALL])
    .where(amongSeqs(database, seqs));
  if (boxes || since !== undefined || until !== undefined) query = query.where((where) => isPlaced(where, filter));
  if (words?.length)
    query = query.where(sql<SqlBool>`case when ${IS_LARGE} then true else ${holdsWords(database, filter)} end`);
  return query
    .orderBy('seq', descending ? 'desc' : 'asc')
    .limit(limit)
    .execute();
}

/** Fetches the large ones, a few at a time, and drops those of them that do not match. */
async function* completed(database: Database, filter: RecordFilter, found: Found[]): AsyncGenerator<ScannedRecord[]> {
  const largeIn = (rows: Found[]): number[] => rows.filter(({ data }) => data === null).map(({ seq }) => seq);
  const records = database.queries.selectFrom('records');
  const measured = await records
    .select(['seq', SIZE.as('size')])
    .where(amongSeqs(database, largeIn(found)))
    .execute();
  const sizes = new Map(measured.map(({ seq, size }) => [seq, size]));
  for (const slice of slicesOf(found, ({ seq, data }) => data?.length ?? sizes.get(seq) ?? 0)) {
    const rows = await records
      .select(['seq', 'id', 'data', ...(filter.extras ?? [])])
      .where(amongSeqs(database, largeIn(slice)))
      .where(holdsWords(database, filter))
      .execute();
    const fetched = new Map(rows.map((row) => [row.seq, row]));
    yield slice.flatMap((row) => (isComplete(row) ? row : (fetched.get(row.seq) ?? [])));
  }
}

const isComplete = (row: Found): row is ScannedRecord => row.data !== null;

async function* slices(database: Database, filter: RecordFilter, limit: number): AsyncGenerator<ScannedRecord[]> {
  const candidates = new Candidates(database, filter);
  let wanted = limit;
  let count = Math.min(wanted, ROWS_AT_ONCE);
  while (!candidates.isDone) {
    const seqs = await candidates.next(count);
    while (seqs.length > 0) {
      filter.checkpoint?.();
      const among = seqs.splice(0, MAX_SEQS);
      const atOnce = Math.min(wanted, ROWS_AT_ONCE);
      const found = await findAmong(database, filter, among, atOnce);
      for await (const records of found.every(isComplete) ? [found] : completed(database, filter, found)) {
        if (records.length > 0) yield records;
        wanted -= records.length;
        if (wanted <= 0) return;
        await yieldToEventLoop();
      }
      // A full page may have stopped short of the end.
      if (found.length === atOnce) seqs.unshift(...among.slice(among.indexOf(found.at(-1)?.seq ?? 0) + 1));
    }
    if (filter.words?.length || filter.since !== undefined || filter.until !== undefined)
      count = Math.min(count * 4, MAX_SEQS);
  }
}

/**
 * The matching records, in slices, letting other requests run in between. It stops after `limit`. If the collection
 * was purged meanwhile it ends with a `Conflict`, so that a part is never taken for the whole.
 */
export async function* scanRecords(
  database: Database,
  filter: RecordFilter,
  limit = Infinity,
): AsyncGenerator<ScannedRecord[]> {
  yield* slices(database, filter, limit);
  await assertWhole(database, filter);
}

/** For a reader that leaves a scan before its end. */
export async function assertWhole(database: Database, { collection }: RecordFilter): Promise<void> {
  if (!(await isWhole(database, collection))) throw new Conflict();
}
