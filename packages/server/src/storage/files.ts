// A file has its row before its first byte is written, and keeps it until its last is removed. So a crash leaves no
// bytes that the sweep cannot find, and a record takes only a file that is whole.
//
//   arriving → waiting → held
//       └─────────┴────────┴──→ discarded → gone
import type { FileValue } from '@formwork/spec';
import { type Selectable, sql } from 'kysely';
import { batches, yieldToEventLoop, ROWS_AT_ONCE } from './slices.ts';
import { Conflict, type Database, sliceTransaction, type Tables, transaction } from './tables.ts';

export interface StoredFile extends FileValue {
  modelId: string;
  uploader: string;
  /** The record that has taken it. */
  holder: { collection: number; id: string } | undefined;
}

/** A file that a record is about to take, or to keep. */
export interface Claim {
  file: StoredFile;
  recordId: string;
}

const DISCARDED = { state: 'discarded', address: null, collection: null, record_id: null, expires: 0 } as const;

function toFile(row: Selectable<Tables['files']>): StoredFile {
  const { id, type, size, uploader, collection, record_id: recordId } = row;
  const holder = collection === null || recordId === null ? undefined : { collection, id: recordId };
  return { id, name: JSON.parse(row.name) as string, type, size, modelId: row.model_id, uploader, holder };
}

/** Those of these files that are whole, and that a model's records hold or may take. */
export async function findFiles(
  { queries }: Database,
  model: { id: string; collection: number },
  ids: readonly string[],
): Promise<Map<string, StoredFile>> {
  const found = new Map<string, StoredFile>();
  for (const batch of batches(ids)) {
    for (const row of await queries.selectFrom('files').selectAll().where('id', 'in', batch).execute()) {
      const isWaiting = row.state === 'waiting' && row.model_id === model.id && (row.expires ?? 0) > Date.now();
      if (isWaiting || row.collection === model.collection) found.set(row.id, toFile(row));
    }
  }
  return found;
}

export async function filesHeldBy(
  { queries }: Database,
  collection: number,
  recordIds: readonly string[],
): Promise<StoredFile[]> {
  const rows = await queries
    .selectFrom('files')
    .selectAll()
    .where('collection', '=', collection)
    .where('record_id', 'in', recordIds)
    .execute();
  return rows.map(toFile);
}

export interface Usage {
  bytes: number;
  /** Of the files from one address that no record has taken. */
  waiting: { bytes: number; count: number };
  /** The bytes that it has uploaded lately, and that records have taken. */
  taken: number;
}

/** In a transaction, `lock` makes other uploads wait for its end. SQLite has one writer, and needs no lock. */
export async function usageOf({ queries, engine }: Database, address: string, { lock = false } = {}): Promise<Usage> {
  const total = queries.selectFrom('file_usage').select('bytes');
  const { bytes } = await (lock && engine === 'postgres' ? total.forUpdate() : total).executeTakeFirstOrThrow();
  const rows = await queries
    .selectFrom('files')
    .select(['state', sql<number>`cast(sum(size) as bigint)`.as('bytes'), sql<number>`count(*)`.as('count')])
    .where('address', '=', address)
    .groupBy('state')
    .execute();
  const sumOf = (column: 'bytes' | 'count', isHeld: boolean): number =>
    rows.reduce((sum, row) => sum + ((row.state === 'held') === isHeld ? row[column] : 0), 0);
  return {
    bytes,
    waiting: { bytes: sumOf('bytes', false), count: sumOf('count', false) },
    taken: sumOf('bytes', true),
  };
}

/** A few files that records hold, to tell whether a store is the right one. */
export const someHeldFiles = ({ queries }: Database): Promise<Pick<FileValue, 'id' | 'size'>[]> =>
  queries.selectFrom('files').select(['id', 'size']).where('collection', 'is not', null).limit(5).execute();

async function addToUsage({ queries }: Database, bytes: number): Promise<void> {
  if (bytes !== 0) await sql`update file_usage set bytes = bytes + ${bytes}`.execute(queries);
}

/** Notes a file that is on its way, and counts `size` as taken. Call it in a transaction. */
export async function reserveFile(
  database: Database,
  { id, name, type, size, modelId, uploader }: Omit<StoredFile, 'holder'>,
  address: string,
  expires: number,
): Promise<void> {
  await database.queries
    .insertInto('files')
    .values({
      id,
      state: 'arriving',
      model_id: modelId,
      uploader,
      address,
      expires,
      size,
      type,
      name: JSON.stringify(name),
    })
    .execute();
  await addToUsage(database, size);
}

/** Lets records take a file whose bytes are stored. Gives false if it was discarded meanwhile. */
export function completeFile(
  database: Database,
  reserved: Pick<FileValue, 'id' | 'size'>,
  size: number,
  expires: number,
): Promise<boolean> {
  return transaction(database, async (inside) => {
    const { numUpdatedRows } = await inside.queries
      .updateTable('files')
      .set({ state: 'waiting', size, expires })
      .where('id', '=', reserved.id)
      .where('state', '=', 'arriving')
      .executeTakeFirstOrThrow();
    if (numUpdatedRows) await addToUsage(inside, size - reserved.size);
    return Boolean(numUpdatedRows);
  });
}

/** Keeps the sweep from a file whose bytes are still coming. */
export async function renewReservation({ queries }: Database, id: string, expires: number): Promise<void> {
  await queries.updateTable('files').set({ expires }).where('id', '=', id).where('state', '=', 'arriving').execute();
}

/** For an upload that failed. Its room is free at once, and any bytes are removed once `expires` has passed. */
export function abandonFile(
  database: Database,
  { id, size }: Pick<FileValue, 'id' | 'size'>,
  expires: number,
): Promise<void> {
  return transaction(database, async (inside) => {
    const { numUpdatedRows } = await inside.queries
      .updateTable('files')
      .set({ ...DISCARDED, size: 0, expires })
      .where('id', '=', id)
      .where('state', 'in', ['arriving', 'discarded'])
      .executeTakeFirstOrThrow();
    if (numUpdatedRows) await addToUsage(inside, -size);
  });
}

/** Call it in a transaction. It goes through only if no record has taken the file. */
export async function withdrawFile({ queries }: Database, id: string): Promise<void> {
  const withdrawn = queries.updateTable('files').set(DISCARDED).where('id', '=', id).where('state', '=', 'waiting');
  if (!(await withdrawn.executeTakeFirstOrThrow()).numUpdatedRows) throw new Conflict();
}

/** Call it in the transaction that shows the records. It goes through only if each file is still as it was read. */
export async function takeFiles({ queries }: Database, collection: number, claims: readonly Claim[]): Promise<void> {
  const expectAll = ({ numUpdatedRows }: { numUpdatedRows: bigint }, { length }: unknown[]): void => {
    if (Number(numUpdatedRows) !== length) throw new Conflict();
  };
  const idsOf = (some: readonly Claim[]): string[][] => [...batches(some.map(({ file }) => file.id))];
  const { held = [], waiting = [] } = Object.groupBy(claims, ({ file }) => (file.holder ? 'held' : 'waiting'));
  // A file never goes from one record to another, so one that is still held is held by the same.
  for (const ids of idsOf(held)) {
    const kept = queries.updateTable('files').set({ collection }).where('id', 'in', ids).where('state', '=', 'held');
    expectAll(await kept.executeTakeFirstOrThrow(), ids);
  }
  for (const [recordId, ofRecord] of Map.groupBy(waiting, (claim) => claim.recordId)) {
    for (const ids of idsOf(ofRecord)) {
      const taken = queries
        .updateTable('files')
        .set({ state: 'held', collection, record_id: recordId })
        .where('id', 'in', ids)
        .where('state', '=', 'waiting');
      expectAll(await taken.executeTakeFirstOrThrow(), ids);
    }
  }
}

/** Call it in the transaction that changes or deletes their record. */
export async function discardFiles({ queries }: Database, files: readonly Pick<FileValue, 'id'>[]): Promise<void> {
  for (const ids of batches(files.map(({ id }) => id)))
    await queries.updateTable('files').set(DISCARDED).where('id', 'in', ids).execute();
}

/** Call it in the transaction that deletes a model, so that its uploads do not pass to another with that id. */
export async function discardUploadsTo({ queries }: Database, modelId: string): Promise<void> {
  await queries
    .updateTable('files')
    // Bytes that are still arriving must not be looked for until they have stopped.
    .set({ ...DISCARDED, expires: sql<number>`case when state = 'arriving' then expires else 0 end` })
    .where('address', 'is not', null)
    .where('state', '!=', 'held')
    .where('model_id', '=', modelId)
    .execute();
}

/** For a collection that is being purged. */
export async function discardFilesIn(database: Database, collection: number): Promise<void> {
  const some = database.queries.selectFrom('files').select('id').where('collection', '=', collection);
  for (;;) {
    const files = await some.limit(ROWS_AT_ONCE).execute();
    if (files.length === 0) return;
    await sliceTransaction(database, (inside) => discardFiles(inside, files));
    await yieldToEventLoop();
  }
}

/** While a backup runs, it keeps the time at which the sweep may start again under this name in `settings`. */
export const SWEEP_PAUSE = 'sweep_paused_until';

/**
 * Some files whose time is up. From now on no record can take them, so their bytes may be removed. One that a record
 * holds only forgets where it came from. It gives nothing once no more are due.
 */
export async function takeExpired({ queries }: Database): Promise<string[] | undefined> {
  const now = Date.now();
  const due = queries.selectFrom('files').select('id').where('expires', '<', now).orderBy('expires');
  const ids = (await due.limit(ROWS_AT_ONCE).execute()).map(({ id }) => id);
  if (ids.length === 0) return undefined;
  const expired = queries.updateTable('files').where('id', 'in', ids).where('expires', '<', now);
  await expired.set({ address: null, expires: null }).where('state', '=', 'held').execute();
  const rows = await expired
    // They go to the back of the queue, so that some which cannot be removed do not keep the rest.
    .set({ ...DISCARDED, expires: now - 1 })
    .where('state', '!=', 'held')
    .returning('id')
    .execute();
  // Asked last: a backup that pauses the sweep after this sees these files as discarded.
  const pause = await queries.selectFrom('settings').select('value').where('name', '=', SWEEP_PAUSE).executeTakeFirst();
  return Number(pause?.value) > now ? undefined : rows.map(({ id }) => id);
}

/** For files whose bytes have been removed. */
export async function forgetFiles(database: Database, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  await sliceTransaction(database, async (inside) => {
    const rows = await inside.queries.deleteFrom('files').where('id', 'in', ids).returning('size').execute();
    await addToUsage(inside, -rows.reduce((sum, { size }) => sum + size, 0));
  });
}

/** The room that each model's files take, with the uploads that no record has taken yet. */
export async function bytesByModel({ queries }: Database): Promise<Map<string, number>> {
  const rows = await queries
    .selectFrom('files')
    .select(['model_id', sql<number>`cast(sum(size) as bigint)`.as('bytes')])
    .where('state', '!=', 'discarded')
    .groupBy('model_id')
    .execute();
  return new Map(rows.map((row) => [row.model_id, row.bytes]));
}
