import type { Json } from '@formwork/spec';
import { writeZip, type ZipEntry } from '../formats/zip-writer.ts';
import type { Outline } from '../guard/guarded-spec.ts';
import { HttpError } from '../protocol/errors.ts';
import type { ModelCall } from '../http/route.ts';
import { filesHeldBy, findFiles } from '../storage/files.ts';
import { assertWhole, type ScannedRecord } from '../storage/scan.ts';
import { Pacer } from '../storage/slices.ts';
import { readWhole } from '../byte-stores/byte-store.ts';
import { bytesOfDataUrl } from '../records/file-fields.ts';
import { withTwinsMarked } from '../files/twins.ts';
import { storeOf } from './upload.ts';
import { type ZipPath, zipPathsOf } from '../formats/zip-paths.ts';

/** A zip ends with a list of its entries, which has to be kept in memory until then. */
export const MAX_ENTRIES = 100_000;

/** Gives the records afresh each time. */
export type Scan = () => AsyncIterable<ScannedRecord[]>;

type Listed = ZipPath & { size?: number };

async function* filesOf({ database, model }: ModelCall, outline: Outline, scan: Scan): AsyncGenerator<Listed> {
  for await (const records of withTwinsMarked(database, model.collection, scan())) {
    if (records.length === 0) continue;
    const recordIds = records.map(({ id }) => id);
    const held = Map.groupBy(await filesHeldBy(database, model.collection, recordIds), ({ holder }) => holder?.id);
    for (const record of records) {
      const sizes = new Map(held.get(record.id)?.map(({ id, size }) => [id, size]));
      if (sizes.size === 0 && !record.data.includes('"url":"data:')) continue;
      for (const file of new Set(zipPathsOf(outline, record, JSON.parse(record.data) as Json).values())) {
        if ('url' in file) yield file;
        else if (sizes.has(file.id)) yield { ...file, size: sizes.get(file.id) };
      }
    }
  }
}

async function refuseTooMany(files: AsyncGenerator<Listed>): Promise<void> {
  for (let count = 0; count <= MAX_ENTRIES; count++) if ((await files.next()).done) return;
  await files.return(undefined);
  const description = `A zip holds at most ${MAX_ENTRIES} files. Ask for a part of the records at a time, with a filter`;
  throw new HttpError(400, [{ location: 'querystring', name: 'querystring', code: 'too_many_files', description }]);
}

const entryOf = (name: string, bytes: Buffer): ZipEntry => ({ name, size: bytes.length, bytes: [bytes] });

/** A file that the store has lost, or has only a part of, is named in a last entry, and keeps no other back. */
async function* entriesOf(call: ModelCall, files: AsyncIterable<Listed>): AsyncGenerator<ZipEntry> {
  const { database, model } = call;
  const pacer = new Pacer();
  const lost: string[] = [];
  for await (const file of files) {
    const { path: name, size = 0 } = file;
    if (pacer.isDue) await pacer.pause();
    if ('url' in file) {
      yield entryOf(name, bytesOfDataUrl(file.url));
      continue;
    }
    const stored = await readWhole(storeOf(call), { id: file.id, size });
    try {
      if (stored) yield { name, size, bytes: stored.bytes };
      // Otherwise its record has let go of it meanwhile.
      else if ((await findFiles(database, model, [file.id])).size > 0) lost.push(name);
    } finally {
      stored?.close();
    }
  }
  await assertWhole(database, model);
  const notice = `The store has lost these files, or a part of them:\n${lost.join('\n')}\n`;
  if (lost.length > 0) yield entryOf('%missing.txt', Buffer.from(notice));
}

/** The files of these records. They are counted first, so that too many get an answer, and not a broken zip. */
export async function zipOf(call: ModelCall, outline: Outline, scan: Scan): Promise<AsyncIterable<Uint8Array>> {
  await refuseTooMany(filesOf(call, outline, scan));
  return writeZip(entriesOf(call, filesOf(call, outline, scan)));
}
