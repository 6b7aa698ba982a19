// Where a record's files are in the zip. The record decides it, and not its neighbours in the zip, so that CSV and workbooks can say the same.
import type { FormSpec, Json, JsonObject, Path } from '@formwork/spec';
import { isSecret } from '@formwork/spec/inspect';
import { dottedName, isRecord, toFile } from '@formwork/spec/internal';
import type { Meta } from './meta.ts';
import { isFileId } from '../byte-stores/byte-store.ts';
import { inFileFields, type FileInRecord } from '../records/file-fields.ts';
import { entryNamer } from '../files/names.ts';

type Outline = Pick<FormSpec, 'root' | 'style'>;

export type ZipPath = { path: string } & ({ id: string } | { url: string });

/** Files are looked for everywhere, since a value outlives its field. */
function* filesIn(value: Json, path: Path): Generator<Omit<FileInRecord, 'field'>> {
  if (typeof value !== 'object' || value === null) return;
  if (isRecord(value) && (isFileId(value.id) || typeof value.url === 'string')) yield { path, value };
  for (const [step, part] of Array.isArray(value) ? value.entries() : Object.entries(value))
    if (typeof part === 'object') yield* filesIn(part, [...path, step]);
}

/** By the very objects in the record. Those that name one stored file share its entry. */
export function zipPathsOf(outline: Outline, { id: recordId, hasTwin }: Meta, record: Json): Map<JsonObject, ZipPath> {
  const nameOf = entryNamer(hasTwin);
  const placed = inFileFields(outline, record);
  const secrets = new Set(placed.filter(({ field }) => isSecret(field)).map(({ value }) => value));
  const entries = new Map<JsonObject, ZipPath>();
  const byId = new Map<string, ZipPath>();
  const found = [...filesIn(record, [])].filter(({ value }) => !secrets.has(value));
  for (const { path, value } of found) {
    if (!isFileId(value.id)) continue;
    const [id, name] = [value.id, typeof value.name === 'string' ? value.name : ''];
    const entry = byId.get(id) ?? { id, path: nameOf(recordId, dottedName(path), name) };
    byId.set(id, entry);
    entries.set(value, entry);
  }
  for (const { path, value } of found) {
    const file = toFile(value);
    if (file && 'url' in file)
      entries.set(value, { url: file.url, path: nameOf(recordId, dottedName(path), file.name) });
  }
  return entries;
}

/** The record, with each file in a file field as its path in the zip. */
export function withZipPaths(outline: Outline, meta: Meta, record: JsonObject): JsonObject {
  const files = inFileFields(outline, record);
  if (files.length === 0) return record;
  const entries = zipPathsOf(outline, meta, record);
  const paths = new Map<unknown, string | undefined>(files.map(({ value }) => [value, entries.get(value)?.path]));
  return JSON.parse(JSON.stringify(record, (_, value: unknown) => paths.get(value) ?? value)) as JsonObject;
}
