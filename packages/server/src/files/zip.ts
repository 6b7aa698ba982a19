import type { Json, Path } from '@formwork/spec';
import { dottedName, isRecord, toFile } from '@formwork/spec/internal';
import { Zip, ZipPassThrough } from 'fflate';
import type { Outline } from '../guard/guarded-spec.ts';
import { HttpError } from '../http/errors.ts';
import type { ModelCall } from '../http/route.ts';
import { filesHeldBy, findFiles } from '../storage/files.ts';
import type { StoredRecord } from '../storage/records.ts';
import { assertWhole } from '../storage/scan.ts';
import { inFileFields, type Placed } from './file-fields.ts';
import { entryNamer } from './names.ts';
import { storeOf } from './upload.ts';

/** A zip ends with a list of its entries, which has to be kept in memory until then. */
export const MAX_ENTRIES = 100_000;

/** Gives the records afresh each time. */
export type Scan = () => AsyncIterable<StoredRecord[]>;

type Bytes = AsyncIterable<Uint8Array> | Uint8Array[];
type Entry = { recordId: string; path: Path; name: string } & ({ id: string } | { url: string });

/** Stored files are looked for everywhere, since a value outlives its field. */
function* withIds(value: Json, path: Path, ids: Set<unknown>): Generator<Placed> {
  if (typeof value !== 'object' || value === null) return;
  if (isRecord(value) && ids.delete(value.id)) yield { path, value };
  for (const [step, part] of Array.isArray(value) ? value.entries() : Object.entries(value))
    if (typeof part === 'object') yield* withIds(part, [...path, step], ids);
}

async function* entriesOf({ database, model }: ModelCall, outline: Outline, scan: Scan): AsyncGenerator<Entry> {
  for await (const records of scan()) {
    if (records.length === 0) continue;
    const recordIds = records.map(({ id }) => id);
    const held = Map.groupBy(await filesHeldBy(database, model.collection, recordIds), ({ holder }) => holder?.id);
    for (const { id: recordId, data } of records) {
      const names = new Map(held.get(recordId)?.map(({ id, name }) => [id, name]));
      if (names.size === 0 && !data.includes('"url":"data:')) continue;
      const record = JSON.parse(data) as Json;
      for (const { path, value } of withIds(record, [], new Set(names.keys()))) {
        const id = value.id as string;
        yield { recordId, path, id, name: names.get(id) ?? '' };
      }
      for (const { path, value } of inFileFields(outline, record)) {
        const file = toFile(value);
        if (file && 'url' in file) yield { recordId, path, name: file.name, url: file.url };
      }
    }
  }
}

async function refuseTooMany(entries: AsyncGenerator<Entry>): Promise<void> {
  for (let count = 0; count <= MAX_ENTRIES; count++) if ((await entries.next()).done) return;
  await entries.return(undefined);
  const description = `A zip holds at most ${MAX_ENTRIES} files. Ask for a part of the records at a time, with a filter`;
  throw new HttpError(400, [{ location: 'querystring', name: 'querystring', code: 'too_many_files', description }]);
}

/** Each entry's name and bytes. A file that the store has lost is named in a last entry, and keeps no other back. */
async function* contentsOf(call: ModelCall, entries: AsyncIterable<Entry>): AsyncGenerator<[string, Bytes]> {
  const { database, model } = call;
  const nameOf = entryNamer();
  const lost: string[] = [];
  for await (const entry of entries) {
    const name = nameOf(entry.recordId, dottedName(entry.path), entry.name);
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
