import { type Box, cellsOfRecord } from './grid.ts';
import { isId, newId } from './ids.ts';
import { batches, Conflict, type Database } from './tables.ts';

/** What `q` and `bbox` look at. */
export interface RecordIndex {
  search: string;
  box: Box | undefined;
}

export interface RecordContent extends RecordIndex {
  id: string;
  /** JSON text. */
  data: string;
}

export interface StoredRecord {
  seq: number;
  id: string;
  data: string;
  version: string;
}

function indexColumns({
  search,
  box,
}: RecordIndex): { search: string } & Record<'west' | 'south' | 'east' | 'north', number | null> {
  const [west = null, south = null, east = null, north = null] = box ?? [];
  return { search, west, south, east, north };
}

async function fileInGrid(
  { queries }: Database,
  collection: number,
  records: { seq: number; box: Box | undefined }[],
): Promise<void> {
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
    .select(['seq', 'id', 'data', 'version'])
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
  for (const batch of batches(records)) {
    const inserted = await queries
      .insertInto('records')
      .values(
        batch.map((record) => ({ collection, id: record.id, data: record.data, version, ...indexColumns(record) })),
      )
      .returning(['seq', 'id'])
      .execute();
    const boxes = new Map(batch.map(({ id, box }) => [id, box]));
    await queries
      .insertInto('record_authors')
      .values(inserted.map(({ seq }) => ({ collection, author, seq })))
      .execute();
    await fileInGrid(
      database,
      collection,
      inserted.map(({ seq, id }) => ({ seq, box: boxes.get(id) })),
    );
  }
  return version;
}

export async function reindexRecord(
  database: Database,
  collection: number,
  seq: number,
  index: RecordIndex,
): Promise<void> {
  await database.queries.updateTable('records').set(indexColumns(index)).where('seq', '=', seq).execute();
  await database.queries.deleteFrom('record_cells').where('seq', '=', seq).execute();
  await fileInGrid(database, collection, [{ seq, box: index.box }]);
}

/** Gives the record's new version. */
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
  const { numUpdatedRows } = await queries
    .updateTable('records')
    .set({ data: after.data, version })
    .where('seq', '=', seq)
    .where('version', '=', before.version)
    .executeTakeFirstOrThrow();
  if (!numUpdatedRows) throw new Conflict();
  await reindexRecord(database, collection, seq, after);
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
