import { readdir } from 'node:fs/promises';
import { basename } from 'node:path';
import { isFileId, readWhole } from '../../byte-stores/byte-store.ts';
import { folderStore } from '../../byte-stores/folder-store.ts';

export interface ListedFile {
  id: string;
  size: number;
  model: string;
  /** Null for an upload that no record has taken. */
  record: string | null;
}

export interface LostFile extends ListedFile {
  /** An earlier backup copied it. */
  isCopied: boolean;
}

/** Copies those that `to` lacks, since a stored file never changes. Gives those that `from` does not have whole. */
export async function copyFiles(files: ListedFile[], from: string, to: string): Promise<LostFile[]> {
  const [source, target] = [folderStore(from), folderStore(to)];
  const { signal } = new AbortController();
  const missing: LostFile[] = [];
  for (const file of files) {
    const copied = await readWhole(target, file);
    copied?.close();
    const stored = await readWhole(source, file);
    if (!stored) missing.push({ ...file, isCopied: Boolean(copied) });
    if (copied) stored?.close();
    if (copied || !stored) continue;
    // A backup that was cut off may have left a part of it.
    await target.remove(file.id);
    await target.write(file.id, stored.bytes, signal).finally(stored.close);
  }
  return missing;
}

/** Removes the files that only earlier backups needed. */
export async function removeOthers(files: ListedFile[], folder: string): Promise<void> {
  const kept = new Set(files.map(({ id }) => id));
  const paths = await readdir(folder, { recursive: true }).catch(() => []);
  const store = folderStore(folder);
  for (const id of paths.map((path) => basename(path))) if (isFileId(id) && !kept.has(id)) await store.remove(id);
}
