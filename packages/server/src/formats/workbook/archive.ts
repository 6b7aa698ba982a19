import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { constants, crc32, deflateRaw } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';

const deflate = promisify(deflateRaw);
const DEFLATED = 8;
/** Pieces that end this way can be joined into one stream, which an empty last block ends. */
const PIECE = { finishFlush: constants.Z_SYNC_FLUSH, level: 3 };
const LAST_BLOCK = Uint8Array.of(3, 0);
/** Text waits until there is this much of it. */
const BATCH_LENGTH = 500_000;
/** An archive that is no larger needs no disk. */
const MEMORY_BYTES = 1_000_000;

interface Entry {
  waiting: string[];
  /** Compressed: the bytes, or where they are in the file. */
  pieces: (Uint8Array | { position: number; length: number })[];
  size: number;
  crc: number;
}

/** The file has no name from the start, so nothing is left behind, however the process ends. */
async function openScratchFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `formwork-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  await unlink(path).catch((error: unknown) => file.close().then(() => Promise.reject(error)));
  return file;
}

/** A ZIP file whose entries all grow at once. They are compressed off the serving thread, and wait on the disk. */
export class Archive {
  readonly #entries = new Map<string, Entry>();
  #waitingLength = 0;
  #keptBytes = 0;
  #file: FileHandle | undefined;
  #fileBytes = 0;
  /** Before compression. */
  size = 0;

  append(path: string, text: string): void {
    let entry = this.#entries.get(path);
    if (!entry) this.#entries.set(path, (entry = { waiting: [], pieces: [], size: 0, crc: 0 }));
    entry.waiting.push(text);
    this.#waitingLength += text.length;
  }

  get isDue(): boolean {
    return this.#waitingLength > BATCH_LENGTH;
  }

  async compress(): Promise<void> {
    this.#waitingLength = 0;
    for (const entry of this.#entries.values()) {
      if (entry.waiting.length === 0) continue;
      const bytes = Buffer.from(entry.waiting.splice(0).join(''));
      entry.crc = crc32(bytes, entry.crc);
      entry.size += bytes.length;
      this.size += bytes.length;
      entry.pieces.push(await this.#keep(await deflate(bytes, PIECE)));
    }
  }

  async #keep(piece: Uint8Array): Promise<Entry['pieces'][number]> {
    const { length } = piece;
    if ((this.#keptBytes += length) <= MEMORY_BYTES) return piece;
    await (this.#file ??= await openScratchFile()).appendFile(piece);
    return { position: (this.#fileBytes += length) - length, length };
  }

  async #read(piece: Entry['pieces'][number]): Promise<Uint8Array> {
    if (piece instanceof Uint8Array) return piece;
    const bytes = Buffer.alloc(piece.length);
    const read = await this.#file?.read(bytes, 0, piece.length, piece.position);
    if (read?.bytesRead !== piece.length) throw new Error('The scratch file of a workbook was cut short');
    return bytes;
  }

  async *bytes(): AsyncGenerator<Uint8Array> {
    await this.compress();
    const ready: Uint8Array[] = [];
    const zip = new Zip((error, chunk) => {
      if (error) throw error;
      ready.push(chunk);
    });
    for (const [filename, { pieces, size, crc }] of this.#entries) {
      const entry: ZipInputFile = { filename, size, crc, compression: DEFLATED };
      zip.add(entry);
      for (const piece of pieces) {
        entry.ondata?.(null, (await this.#read(piece)) as Uint8Array<ArrayBuffer>, false);
        yield* ready.splice(0);
      }
      entry.ondata?.(null, LAST_BLOCK, true);
    }
    zip.end();
    yield* ready;
  }

  async close(): Promise<void> {
    await this.#file?.close();
  }
}
