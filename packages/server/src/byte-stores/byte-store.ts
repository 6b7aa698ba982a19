export interface StoredBytes {
  /** A proxy may hide it. */
  size: number | undefined;
  bytes: AsyncIterable<Uint8Array>;
  /** Call it whether or not the bytes were read. */
  close(this: void): void;
}

/** Where files' bytes are kept, by id. All else about a file is in the database. */
export interface ByteStore {
  /**
   * Resolves once the bytes would survive a crash. If it fails, a part of them may be left, for `remove`. It must be
   * done with each chunk before it asks for the next.
   */
  write(id: string, bytes: AsyncIterable<Uint8Array>, signal: AbortSignal): Promise<void>;
  /** Gives nothing if there is no such file. */
  read(id: string): Promise<StoredBytes | undefined>;
  /** A file that is not there counts as removed. */
  remove(id: string): Promise<void>;
  /** At start. It throws a `StoreFailure` for what may pass, and any other error for a setting that is wrong. */
  verify?(): Promise<void>;
  /** Says so if the whole store is not there, as when a disk is not mounted. */
  whyAbsent?(): Promise<string | undefined>;
  /** How long a write that was given up after its last byte may still come to pass. */
  lateWriteMs?: number;
  close?(): Promise<void>;
}

/** Gives nothing for a file that the store has lost, or has only a part of. */
export async function readWhole(
  store: ByteStore,
  file: { id: string; size: number },
): Promise<StoredBytes | undefined> {
  const stored = await store.read(file.id);
  if (stored && (stored.size ?? file.size) === file.size) return stored;
  stored?.close();
  return undefined;
}

/** The store failed, as opposed to the source of the bytes. Its message is for the log. */
export class StoreFailure extends Error {
  readonly isFull: boolean;

  constructor(cause: unknown) {
    const { message, code = '' } = cause as NodeJS.ErrnoException;
    // A file's id may be all that it takes to read it.
    super((message || code).replace(/[0-9a-f]{32}\b(?=')/g, '…'), { cause });
    this.isFull = ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code);
  }
}

/** Marks a step as the store's own. */
export const inStore = <Value>(step: Promise<Value>): Promise<Value> =>
  step.catch((error: unknown) => Promise.reject(error instanceof StoreFailure ? error : new StoreFailure(error)));

export const isFileId = (id: unknown): id is string => typeof id === 'string' && /^[0-9a-f]{32}$/.test(id);

/** Only an id of the server's own making becomes part of a path or an address. */
export function checkedId(id: string): string {
  if (!isFileId(id)) throw new TypeError('This is not the id of a file');
  return id;
}
