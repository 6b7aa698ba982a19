import { promisify } from 'node:util';
import { constants, crc32, deflateRaw } from 'node:zlib';
import { ScratchFile } from '../../byte-stores/scratch-file.ts';
import { writeZip } from '../zip-writer.ts';

const deflate = promisify(deflateRaw);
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

/** A ZIP file whose entries all grow at once. They are compressed off the serving thread, and wait on the disk. */
export class Archive {
  readonly #entries = new Map<string, Entry>();
  #waitingLength = 0;
  #keptBytes = 0;
  #file: ScratchFile | undefined;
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
    const file = (this.#file ??= await ScratchFile.open());
    await file.append(piece);
    return { position: file.size - length, length };
  }

  async *#read({ pieces }: Entry): AsyncGenerator<Uint8Array> {
    for (const piece of pieces)
      yield piece instanceof Uint8Array
        ? piece
        : await (this.#file as ScratchFile).read(Buffer.alloc(piece.length), piece.position);
    yield LAST_BLOCK;
  }

  async *bytes(): AsyncGenerator<Uint8Array> {
    await this.compress();
    yield* writeZip(
      Array.from(this.#entries, ([name, entry]) => {
        const size = entry.pieces.reduce((sum, { length }) => sum + length, LAST_BLOCK.length);
        return { name, size: entry.size, bytes: this.#read(entry), deflated: { size, crc: entry.crc } };
      }),
    );
  }

  async close(): Promise<void> {
    await this.#file?.close();
  }
}
