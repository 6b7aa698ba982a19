import { mkdir, open, readdir, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { type ByteStore, checkedId, inStore, StoreFailure } from './byte-store.ts';

/** A new name is on the disk only once its folder is. Windows cannot open a folder, and needs none of this. */
export async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  try {
    await folder.sync();
  } finally {
    await folder.close();
  }
}

async function makeFolder(path: string): Promise<void> {
  const first = await mkdir(path, { recursive: true, mode: 0o700 });
  if (first === undefined) return;
  for (let made = path; made.length >= first.length; made = dirname(made)) await syncFolder(dirname(made));
}

/** Keeps each file as `ab/abcdef…`, for its owner alone. The folder is made by the first upload. */
export function folderStore(folder: string): ByteStore {
  const root = resolve(folder);
  const pathOf = (id: string): string => join(root, checkedId(id).slice(0, 2), id);
  return {
    async write(id, bytes) {
      const path = pathOf(id);
      await inStore(makeFolder(dirname(path)));
      const file = await inStore(open(path, 'wx', 0o600));
      try {
        for await (const chunk of bytes) await inStore(file.appendFile(chunk));
        await inStore(file.sync());
      } catch (error) {
        // The sweep has to write to the database first, which a full disk may not let it.
        await rm(path, { force: true }).catch(() => {});
        throw error;
      } finally {
        await inStore(file.close());
      }
      await inStore(syncFolder(dirname(path)));
    },
    async read(id) {
      const path = pathOf(id);
      try {
        const { size } = await stat(path);
        const bytes = (await open(path, 'r')).createReadStream();
        return { size, bytes, close: () => void bytes.destroy() };
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
        throw new StoreFailure(error);
      }
    },
    // A disk that is not mounted leaves an empty folder.
    whyAbsent: async () =>
      (await readdir(root).catch(() => [])).length > 0
        ? undefined
        : `The folder of files, ${root}, is missing or empty`,
    remove: async (id) => inStore(rm(pathOf(id), { force: true })),
  };
}
