/** Where files' bytes are kept, by id. All else about a file is in the database. */
export interface ByteStore {
  /**
   * Resolves once the bytes would survive a crash. If it fails, a part of them may be left, for `remove`. It must be
   * done with each chunk before it asks for the next.
   */
  write(id: string, bytes: AsyncIterable<Uint8Array>, size: number | undefined): Promise<void>;
  /** Gives nothing if there is no such file. The bytes must be read, or the loop over them left. */
  read(id: string): Promise<AsyncIterable<Uint8Array> | undefined>;
  /** A file that is not there counts as removed. */
  remove(id: string): Promise<void>;
  /** How long a write that was given up after its last byte may still come to pass. */
  lateWriteMs?: number;
  close?(): Promise<void>;
}

/** The store failed, as opposed to the source of the bytes. Its message is for the log. */
export class StoreFailure extends Error {
  readonly isFull: boolean;

  constructor(cause: unknown) {
    const { message, code = '' } = cause as NodeJS.ErrnoException;
    super(message || code, { cause });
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
