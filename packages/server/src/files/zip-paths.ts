// Where a record's files are in the zip. The record alone decides it, so that CSV and workbooks can say the same.
import type { FormSpec, Json, JsonObject, Path } from '@formwork/spec';
import { dottedName, isRecord, toFile } from '@formwork/spec/internal';
import { isFileId } from './byte-store.ts';
import { inFileFields, type Placed } from './file-fields.ts';
import { entryNamer } from './names.ts';

type Outline = Pick<FormSpec, 'root' | 'style'>;

export type ZipEntry = { path: string } & ({ id: string } | { url: string });

/** Stored files are looked for everywhere, since a value outlives its field. */
function* withFileIds(value: Json, path: Path): Generator<Placed> {
  if (typeof value !== 'object' || value === null) return;
  if (isRecord(value) && isFileId(value.id)) yield { path, value };
  for (const [step, part] of Array.isArray(value) ? value.entries() : Object.entries(value))
    if (typeof part === 'object') yield* withFileIds(part, [...path, step]);
}

/** By the very objects in the record. Those that name one stored file share its entry. */
export function zipEntriesOf(outline: Outline, recordId: string, record: Json): Map<JsonObject, ZipEntry> {
  const nameOf = entryNamer();
  const entries = new Map<JsonObject, ZipEntry>();
  const byId = new Map<string, ZipEntry>();
  for (const { path, value } of withFileIds(record, [])) {
    const [id, name] = [value.id as string, typeof value.name === 'string' ? value.name : ''];
    const entry = byId.get(id) ?? { id, path: nameOf(recordId, dottedName(path), name) };
    byId.set(id, entry);
    entries.set(value, entry);
  }
  for (const { path, value } of inFileFields(outline, record)) {
    const file = toFile(value);
    if (file && 'url' in file)
      entries.set(value, { url: file.url, path: nameOf(recordId, dottedName(path), file.name) });
  }
  return entries;
}

/** The record, with each file in a file field as its path in the zip. */
export function withZipPaths(outline: Outline, recordId: string, record: JsonObject): JsonObject {
  const files = inFileFields(outline, record);
  if (files.length === 0) return record;
  const entries = zipEntriesOf(outline, recordId, record);
  const paths = new Map<unknown, string | undefined>(files.map(({ value }) => [value, entries.get(value)?.path]));
  return JSON.parse(JSON.stringify(record, (_, value: unknown) => paths.get(value) ?? value)) as JsonObject;
}
