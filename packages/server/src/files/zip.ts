import type { Json } from '@formwork/spec';
import { Zip, ZipPassThrough } from 'fflate';
import type { Outline } from '../guard/guarded-spec.ts';
import { HttpError } from '../http/errors.ts';
import type { ModelCall } from '../http/route.ts';
import { filesHeldBy, findFiles } from '../storage/files.ts';
import type { StoredRecord } from '../storage/records.ts';
import { assertWhole } from '../storage/scan.ts';
import { pathNumberer } from './names.ts';
import { storeOf } from './upload.ts';
import { type ZipEntry, zipEntriesOf } from './zip-paths.ts';

/** A zip ends with a list of its entries, which has to be kept in memory until then. */
export const MAX_ENTRIES = 100_000;

/** Gives the records afresh each time. */
export type Scan = () => AsyncIterable<StoredRecord[]>;

type Bytes = AsyncIterable<Uint8Array> | Uint8Array[];

async function* entriesOf({ database, model }: ModelCall, outline: Outline, scan: Scan): AsyncGenerator<ZipEntry> {
  for await (const records of scan()) {
    if (records.length === 0) continue;
    const recordIds = records.map(({ id }) => id);
    const held = Map.groupBy(await filesHeldBy(database, model.collection, recordIds), ({ holder }) => holder?.id);
    for (const { id: recordId, data } of records) {
      const ids = new Set(held.get(recordId)?.map(({ id }) => id));
      if (ids.size === 0 && !data.includes('"url":"data:')) continue;
      for (const entry of zipEntriesOf(outline, recordId, JSON.parse(data) as Json).values())
        if ('url' in entry || ids.delete(entry.id)) yield entry;
    }
  }
}

async function refuseTooMany(entries: AsyncGenerator<ZipEntry>): Promise<void> {
  for (let count = 0; count <= MAX_ENTRIES; count++) if ((await entries.next()).done) return;
  await entries.return(undefined);
  const description = `A zip holds at most ${MAX_ENTRIES} files. Ask for a part of the records at a time, with a filter`;
  throw new HttpError(400, [{ location: 'querystring', name: 'querystring', code: 'too_many_files', description }]);
}

/** Each entry's name and bytes. A file that the store has lost is named in a last entry, and keeps no other back. */
async function* contentsOf(call: ModelCall, entries: AsyncIterable<ZipEntry>): AsyncGenerator<[string, Bytes]> {
  const { database, model } = call;
  // Two records' ids may differ only in letter case.
  const numbered = pathNumberer();
  const lost: string[] = [];
  for await (const entry of entries) {
    const name = numbered(entry.path);
    if ('url' in entry) {
      yield [name, [Buffer.from(entry.url.slice(entry.url.lastIndexOf(',') + 1), 'base64')]];
      continue;
    }
    const bytes = await storeOf(call).read(entry.id);
    if (bytes) yield [name, bytes];
    // Otherwise its record has let go of it meanwhile.
    else if ((await findFiles(database, model, [entry.id])).size > 0) lost.push(name);
  }
  await assertWhole(database, model);
  if (lost.length > 0) yield ['%missing.txt', [Buffer.from(`The store has lost these files:\n${lost.join('\n')}\n`)]];
}

/** Photos and documents are compressed already, so they go in as they are. Past 4 GB or 65,535 entries it is Zip64. */
export async function* zipped(contents: AsyncIterable<[string, Bytes]>): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    if (chunk.length > 0) ready.push(chunk);
  });
  for await (const [name, bytes] of contents) {
    const entry = new ZipPassThrough(name);
    zip.add(entry);
    for await (const chunk of bytes) {
      entry.push(chunk);
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(), true);
    yield* ready.splice(0);
  }
  zip.end();
  yield* ready;
}

/** The files of these records. They are counted first, so that too many get an answer, and not a broken zip. */
export async function zipOf(call: ModelCall, outline: Outline, scan: Scan): Promise<AsyncIterable<Uint8Array>> {
  await refuseTooMany(entriesOf(call, outline, scan));
  return zipped(contentsOf(call, entriesOf(call, outline, scan)));
}
