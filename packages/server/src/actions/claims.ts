import type { FileValue, Issue, Json, JsonObject, Path, ValueField } from '@formwork/spec';
import { dottedName, fileRulesOf, toFile } from '@formwork/spec/internal';
import { authorNamesOf } from '../protocol/permissions.ts';
import type { Outline } from '../guard/guarded-spec.ts';
import type { Item } from '../guard/tasks.ts';
import type { Call } from '../http/route.ts';
import { type Claim, discardFiles, filesHeldBy, findFiles, type StoredFile, takeFiles } from '../storage/files.ts';
import { canonicalJson, digest } from '../storage/ids.ts';
import { yieldToEventLoop, slicesOf } from '../storage/slices.ts';
import type { Database } from '../storage/tables.ts';
import { isFileId } from '../byte-stores/byte-store.ts';
import { hasDangerousName, takesFile, whyNotTaken } from '../files/content-test.ts';
import { detectType, HEAD_BYTES } from '../files/detect-type.ts';
import { bytesOfDataUrl, hasFileFields, inFileFields, type FileInRecord } from '../records/file-fields.ts';

/** Every id that a record's JSON has in the place of a file's, whatever today's definition makes of that place. */
const idsIn = (data: string): string[] => Array.from(data.matchAll(/"id":"([0-9a-f]{32})"/g), ([, id = '']) => id);

/** The same in what was sent, where a file, or an object around it, may come as its JSON text. */
const sentIdsIn = (data: string): string[] =>
  Array.from(data.matchAll(/"id\\*" *: *\\*"([0-9a-f]{32})/g), ([, id = '']) => id);

const valueOf = ({ id, name, type, size }: FileValue): FileValue => ({ id, name, type, size });

/** It reads the same whether the file is unknown or someone else's. */
const unavailable = (path: Path): Issue => ({
  path,
  code: 'file_unavailable',
  message: 'This file is no longer on the server, or belongs to another answer. Add it again',
});

async function contentFault(field: ValueField, value: JsonObject): Promise<string | undefined> {
  const file = toFile(value);
  if (!file) return undefined;
  const { name } = file;
  const { accept } = fileRulesOf(field) ?? {};
  const type = 'url' in file ? await detectType(bytesOfDataUrl(file.url, HEAD_BYTES), name, file.type) : file.type;
  if (!takesFile(accept, { name, type })) return whyNotTaken(accept, { name, type });
  // Only an upload can be renamed.
  const needsNewName = 'url' in file && hasDangerousName({ name, type }, accept);
  return needsNewName ? `“${name}” is ${type}, and its name must say so` : undefined;
}

/** The files that one write's records name: `describe` them, check the records, `claim` for each, and then `take`. */
export class FileClaims {
  readonly #call: Pick<Call, 'database' | 'caller' | 'model'>;
  readonly #outline: Outline;
  readonly #known = new Map<string, StoredFile>();
  readonly #claims = new Map<string, Claim>();

  constructor(call: Pick<Call, 'database' | 'caller' | 'model'>, outline: Outline) {
    this.#call = call;
    this.#outline = outline;
  }

  /** The file, if this record may name it. */
  #fileFor(recordId: string, id: Json | undefined): StoredFile | undefined {
    const file = isFileId(id) ? this.#known.get(id) : undefined;
    if (!file) return undefined;
    const holderId = file.holder?.id ?? this.#claims.get(file.id)?.recordId;
    if (holderId !== undefined) return holderId === recordId ? file : undefined;
    return authorNamesOf(this.#call.caller).includes(file.uploader) ? file : undefined;
  }

  /** Puts the server's own name, type and size into each record, so that its checks and rules go by those. */
  async describe(items: readonly Item[]): Promise<void> {
    const { database, model } = this.#call;
    if (!model) return;
    for (const slice of slicesOf(items, ({ data }) => data.length)) {
      const ids = new Set(slice.flatMap(({ data, stored = '' }) => [...sentIdsIn(data), ...idsIn(stored)]));
      for (const [id, file] of await findFiles(database, model, [...ids])) this.#known.set(id, file);
      if (this.#known.size === 0 || !hasFileFields(this.#outline)) continue;
      for (const item of slice) {
        const record = JSON.parse(item.data) as Json;
        for (const { value } of inFileFields(this.#outline, record)) {
          const file = this.#fileFor(item.id, value.id);
          if (file) Object.assign(value, valueOf(file));
        }
        item.data = JSON.stringify(record);
      }
      if (slice.length < items.length) await yieldToEventLoop();
    }
  }

  /** Notes the files of a checked record, and gives an issue for each that it may not have. */
  async claim({ id: recordId, data, stored }: Item): Promise<Issue[]> {
    const issues: Issue[] = [];
    const placedIn = (text: string | undefined): FileInRecord[] =>
      text && hasFileFields(this.#outline) ? inFileFields(this.#outline, JSON.parse(text) as Json) : [];
    const keyOf = ({ path, value }: FileInRecord): string => digest(dottedName(path), canonicalJson(value));
    // What a field holds already is not tested again, since `accept` may have changed.
    const unchanged = new Set(placedIn(stored).map(keyOf));
    for (const placed of placedIn(data)) {
      const { field, path, value } = placed;
      const isNew = unchanged.size === 0 || !unchanged.has(keyOf(placed));
      // Without an id, its bytes are in the record.
      const file = this.#fileFor(recordId, value.id);
      if (file && file.name === value.name && file.type === value.type && file.size === value.size)
        this.#claims.set(file.id, { file, recordId });
      else if (value.id && isNew) {
        issues.push(unavailable(path));
        continue;
      }
      const message = isNew && (await contentFault(field, value));
      if (message) issues.push({ path, code: 'file_type', message });
    }
    // A value whose field has left the definition, or has changed its type, keeps its file.
    for (const id of this.#known.size > 0 ? idsIn(data) : []) {
      const file = this.#known.get(id);
      if (file?.holder?.id === recordId) this.#claims.set(id, { file, recordId });
    }
    return issues;
  }

  /** Call it in the transaction that shows the records. */
  take(inside: Database, collection: number): Promise<void> {
    return takeFiles(inside, collection, [...this.#claims.values()]);
  }
}

/**
 * Discards the files that a record named, and names no more. Call it in the transaction that changes or deletes it.
 * It says whether there were any.
 */
export async function releaseFiles(inside: Database, collection: number, before: Item, after = ''): Promise<boolean> {
  const kept = new Set(idsIn(after));
  if (idsIn(before.data).every((id) => kept.has(id))) return false;
  const released = (await filesHeldBy(inside, collection, [before.id])).filter(({ id }) => !kept.has(id));
  await discardFiles(inside, released);
  return released.length > 0;
}
