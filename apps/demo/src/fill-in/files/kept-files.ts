// The bytes of each picked file stay on this device until its answer has arrived, since the server may be out of
// reach, and lets a file go that no record takes. They are in memory and, where the browser allows it, in IndexedDB.
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

interface Schema extends DBSchema {
  /** Not a Blob, which Safari refuses to store in a private window. */
  files: {
    key: string;
    value: { bytes: ArrayBuffer; name: string; type: string; time: number };
    indexes: { time: number };
  };
}

const OPEN_TIMEOUT_MS = 5000;
/** Time enough for the draft of another tab to name a file that it has just kept. */
const GRACE_MS = 60_000;

const inMemory = new Map<string, { file: File; isStored: boolean }>();

function open(): Promise<IDBPDatabase<Schema>> {
  return new Promise((resolve, reject) => {
    setTimeout(reject, OPEN_TIMEOUT_MS);
    openDB<Schema>('formwork-demo', 1, {
      upgrade: (database) => void database.createObjectStore('files').createIndex('time', 'time'),
    }).then(resolve, reject);
  });
}

/** Gives nothing where IndexedDB is missing, blocked or full. A phone may end an idle connection, so none is kept. */
async function withDatabase<Result>(
  action: (database: IDBPDatabase<Schema>) => Promise<Result>,
): Promise<Result | undefined> {
  try {
    const database = await open();
    return await action(database).finally(() => database.close());
  } catch {
    return undefined;
  }
}

export async function keepFile(id: string, file: File): Promise<void> {
  const { name, type } = file;
  const key = await withDatabase(async (database) =>
    database.put('files', { bytes: await file.arrayBuffer(), name, type, time: Date.now() }, id),
  );
  inMemory.set(id, { file, isStored: key !== undefined });
}

export async function keptFile(id: string): Promise<File | undefined> {
  const held = inMemory.get(id);
  if (held) return held.file;
  const stored = await withDatabase((database) => database.get('files', id));
  return stored && new File([stored.bytes], stored.name, { type: stored.type });
}

export const isOnlyInMemory = (id: string): boolean => inMemory.get(id)?.isStored === false;

export async function dropFiles(ids: readonly string[]): Promise<void> {
  if (ids.length === 0) return;
  for (const id of ids) inMemory.delete(id);
  await withDatabase((database) => Promise.all(ids.map((id) => database.delete('files', id))));
}

/** The files that earlier visits kept, of any form. */
export async function olderFiles(): Promise<string[]> {
  const ids = await withDatabase((database) =>
    database.getAllKeysFromIndex('files', 'time', IDBKeyRange.upperBound(Date.now() - GRACE_MS)),
  );
  return (ids ?? []).filter((id) => !inMemory.has(id));
}
