import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The temporary folder failed, as opposed to the database or the file store. */
export class ScratchFailure extends Error {
  constructor(cause: unknown) {
    super(`TMPDIR (${tmpdir()}) cannot be written: ${(cause as Error).message}`, { cause });
  }
}

const inScratch = <Value>(step: Promise<Value>): Promise<Value> =>
  step.catch((error: unknown) => Promise.reject(new ScratchFailure(error)));

/** Bytes that wait on the disk. The file has no name from the start, so nothing is left behind by a crash. */
export class ScratchFile {
  readonly #file: FileHandle;
  size = 0;

  private constructor(file: FileHandle) {
    this.#file = file;
  }

  static async open(): Promise<ScratchFile> {
    const path = join(tmpdir(), `formwork-${randomUUID()}`);
    const file = await inScratch(open(path, 'wx+', 0o600));
    await inScratch(unlink(path)).catch((error: unknown) => file.close().then(() => Promise.reject(error)));
    return new ScratchFile(file);
  }

  async append(bytes: Uint8Array): Promise<void> {
    await inScratch(this.#file.appendFile(bytes));
    this.size += bytes.length;
  }

  /** Fills `into` from `position`, and gives it back. */
  async read(into: Uint8Array, position: number): Promise<Uint8Array> {
    const { bytesRead } = await inScratch(this.#file.read(into, 0, into.length, position));
    if (bytesRead !== into.length) throw new ScratchFailure(new Error('a file was cut short'));
    return into;
  }

  close(): Promise<void> {
    return this.#file.close();
  }
}
