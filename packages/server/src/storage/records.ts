import { type RawBuilder, sql } from 'kysely';
import { amongSeqs } from './among-seqs.ts';
import { type Box, cellsOfRecord } from './grid.ts';
import { isId, newId } from './ids.ts';
import { batches, slicesOf } from './slices.ts';
import { Conflict, type Database } from './tables.ts';

/** What `q` and `bbox` look at. */
export interface RecordIndex {
  search: string;
  box: Box | undefined;
}

/** Milliseconds since 1970, or null for what happened before times were kept. */
export interface RecordTimes {
  created: number | null;
  updated: number | null;
}

/** What a record keeps when its model is replaced. */
export interface Past extends RecordTimes {
  authors: string[];
}

export interface RecordContent extends RecordIndex {
  id: string;
  /** JSON text. */
  data: string;
  /** For a record that is inserted but is not new. */
  past?: Past;
}

export interface StoredRecord extends RecordTimes {
  seq: number;
  id: string;
  data: string;
  version: string;
}

interface Located {
  seq: number;
  box: Box | undefined;
}

function indexColumns({
  search,
  box,
}: RecordIndex): { search: string } & Record<'west' | 'south' | 'east' | 'north', number | null> {
  const [west = null, south = null, east = null, north = null] = box ?? [];
  return { search, west, south, east, north };
}

async function fileInGrid({ queries }: Database, collection: number, records: Located[]): Promise<void> {
  const rows = records.flatMap(({ seq, box }) =>
    box ? cellsOfRecord(box).map((cell) => ({ collection, cell, seq })) : [],
  );
  for (const batch of batches(rows)) await queries.insertInto('record_cells').values(batch).execute();
}

export async function findRecord(
  { queries }: Database,
  collection: number,
  id: string,
): Promise<StoredRecord | undefined> {
  if (!isId(id)) return undefined;
  return queries
    .selectFrom('records')
    .select(['seq', 'id', 'data', 'version', 'created', 'updated'])
    .where('collection', '=', collection)
    .where('id', '=', id)
    .executeTakeFirst();
}

export async function existingIds({ queries }: Database, collection: number, ids: string[]): Promise<string[]> {
  const found: string[] = [];
  for (const batch of batches(ids.filter(isId))) {
    const rows = await queries
      .selectFrom('records')
      .select('id')
      .where('collection', '=', collection)
      .where('id', 'in', batch)
      .execute();
    found.push(...rows.map(({ id }) => id));
  }
  return found;
}

/** Some records with their authors, by id, in slices that fit in memory. Ids that name no record are left out. */
export async function* recordsWithPast(
  database: Database,
  collection: number,
  ids: string[],
): AsyncGenerator<(Past & Pick<StoredRecord, 'id' | 'data'>)[]> {
  const { queries } = database;
  const sizes = await queries
    .selectFrom('records')
    .select(['seq', sql<number>`octet_length(data)`.as('size')])
    .where('collection', '=', collection)
    .where('id', 'in', ids)
    .execute();
  for (const slice of slicesOf(sizes, ({ size }) => size)) {
    const inSlice = amongSeqs(
      database,
      slice.map(({ seq }) => seq),
    );
    const rows = await queries
      .selectFrom('records')
      .select(['seq', 'id', 'data', 'created', 'updated'])
      .where(inSlice)
      .execute();
    const written = await queries.selectFrom('record_authors').select(['seq', 'author']).where(inSlice).execute();
    const bySeq = Map.groupBy(written, ({ seq }) => seq);
    yield rows.map(({ seq, ...row }) => ({ ...row, authors: bySeq.get(seq)?.map(({ author }) => author) ?? [] }));
  }
}

export async function isAuthoredBy({ queries }: Database, { seq }: StoredRecord, authors: string[]): Promise<boolean> {
  return (
    (await queries
      .selectFrom('record_authors')
      .select('seq')
      .where('seq', '=', seq)
      .where('author', 'in', authors)
      .executeTakeFirst()) !== undefined
  );
}

/** Gives the version that the new records have. */
export async function insertRecords(
  database: Database,
  collection: number,
  records: RecordContent[],
  author: string,
): Promise<string> {
  const { queries } = database;
  const version = newId();
  const now = Date.now();
  for (const batch of batches(records)) {
    const inserted = await queries
      .insertInto('records')
      .values(
        batch.map((record) => ({
          collection,
          id: record.id,
          data: record.data,
          version,
          created: record.past ? record.past.created : now,
          updated: record.past ? record.past.updated : now,
          ...indexColumns(record),
        })),
      )
      .returning(['seq', 'id'])
      .execute();
    const byId = new Map(batch.map((record) => [record.id, record]));
    const written = inserted.flatMap(({ seq, id }) =>
      (byId.get(id)?.past?.authors ?? [author]).map((name) => ({ collection, author: name, seq })),
    );
    for (const rows of batches(written)) await queries.insertInto('record_authors').values(rows).execute();
    await fileInGrid(
      database,
      collection,
      inserted.map(({ seq, id }) => ({ seq, box: byId.get(id)?.box })),
    );
  }
  return version;
}

async function refileInGrid(database: Database, collection: number, records: Located[]): Promise<void> {
  if (records.length === 0) return;
  const seqs = records.map(({ seq }) => seq);
  await database.queries.deleteFrom('record_cells').where(amongSeqs(database, seqs)).execute();
  await fileInGrid(database, collection, records);
}

/** Writes only what differs, and leaves alone a record that has changed since it was read: its writer indexed it. */
export async function reindexRecords(
  database: Database,
  collection: number,
  records: (Pick<StoredRecord, 'seq' | 'version'> & RecordIndex)[],
): Promise<void> {
  const given = (columns: (record: RecordIndex) => RawBuilder<unknown>): RawBuilder<unknown> =>
    sql.join(records.map((record) => sql`(cast(${record.seq} as bigint), ${record.version}, ${columns(record)})`));
  const edges = ({ box }: RecordIndex): RawBuilder<unknown> =>
    sql.join([0, 1, 2, 3].map((side) => sql`cast(${box?.[side] ?? null} as double precision)`));
  // Given only the join, SQLite reads the whole table for each slice.
  const inSlice = amongSeqs(
    database,
    records.map(({ seq }) => seq),
  );

  const [only] = records;
  // A large record comes alone, and a join would copy its text several times over.
  const updateSearch =
    only && records.length === 1
      ? sql`
        update records set search = ${only.search}
        where seq = ${only.seq} and version = ${only.version} and search <> ${only.search}`
      : sql`
        with fresh (number, seen, words) as (values ${given(({ search }) => sql`${search}`)})
        update records set search = words from fresh
        where ${inSlice} and seq = number and version = seen and search <> words`;
  await updateSearch.execute(database.queries);
  const { rows } = await sql<{ seq: number }>`
    with fresh (number, seen, w, s, e, n) as (values ${given(edges)})
    update records set west = w, south = s, east = e, north = n from fresh
    where ${inSlice} and seq = number and version = seen and (west, south, east, north) is distinct from (w, s, e, n)
    returning seq`.execute(database.queries);
  const moved = new Set(rows.map(({ seq }) => seq));
  await refileInGrid(
    database,
    collection,
    records.filter(({ seq }) => moved.has(seq)),
  );
}

/** Gives the record's new version. One that is put back as it was keeps its time. */
export async function updateRecord(
  database: Database,
  collection: number,
  before: StoredRecord,
  after: RecordContent,
  author: string,
): Promise<string> {
  const { queries } = database;
  const { seq } = before;
  const version = newId();
  const isChanged = after.data !== before.data;
  const { numUpdatedRows } = await queries
    .updateTable('records')
    .set({ data: after.data, version, updated: isChanged ? Date.now() : before.updated, ...indexColumns(after) })
    .where('seq', '=', seq)
    .where('version', '=', before.version)
    .executeTakeFirstOrThrow();
  if (!numUpdatedRows) throw new Conflict();
  await refileInGrid(database, collection, [{ seq, box: after.box }]);
  await queries
    .insertInto('record_authors')
    .values({ collection, author, seq })
    .onConflict((known) => known.doNothing())
    .execute();
  return version;
}

export async function deleteRecord({ queries }: Database, { seq, version }: StoredRecord): Promise<void> {
  const { numDeletedRows } = await queries
    .deleteFrom('records')
    .where('seq', '=', seq)
    .where('version', '=', version)
    .executeTakeFirstOrThrow();
  if (!numDeletedRows) throw new Conflict();
  await queries.deleteFrom('record_authors').where('seq', '=', seq).execute();
  await queries.deleteFrom('record_cells').where('seq', '=', seq).execute();
}

/** Those of `ids` that another record has in another letter case. One of each such set is left out, and keeps its name. */
export async function idsWithTwins(database: Database, collection: number, ids: string[]): Promise<Set<string>> {
  const foldOf = (id: string): string => id.normalize().toLowerCase();
  const unfolded = ids.filter((id) => id !== foldOf(id));
  if (unfolded.length === 0) return new Set();
  const folded = new Set(await existingIds(database, collection, unfolded.map(foldOf)));
  const { rows } = await sql<{ id: string }>`
    select id from records where collection = ${collection} and id <> lower(id)
    and lower(id) in (${sql.join(unfolded.map((id) => sql`lower(${id})`))})`.execute(database.queries);
  const others = Map.groupBy(rows, ({ id }) => foldOf(id));
  return new Set(
    unfolded.filter((id) => folded.has(foldOf(id)) || others.get(foldOf(id))?.some((other) => other.id > id)),
  );
}
