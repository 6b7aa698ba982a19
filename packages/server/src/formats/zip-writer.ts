// The one zip writer, for files and for workbooks. fflate's headers disagree with each other, client-zip writes what a
// streaming reader cannot end, and yazl takes no entry that is compressed already.
import { crc32 } from 'node:zlib';

export type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export interface ZipEntry {
  name: string;
  /** Before compression. */
  size: number;
  bytes: Bytes;
  /** Given where `bytes` is a whole deflate stream already. */
  deflated?: { size: number; crc: number };
}

/** A number, and how many bytes it takes. */
type Field = [value: number, width: 2 | 4 | 8];

const SIGNATURES = { local: 0x04034b50, descriptor: 0x08074b50, central: 0x02014b50 };
const END_SIGNATURES = { end: 0x06054b50, end64: 0x06064b50, locator: 0x07064b50 };
const FLAGS = { hasDescriptor: 1 << 3, isUtf8: 1 << 11 };
const DEFLATE = 8;
const VERSIONS = { plain: 20, zip64: 45 };
/** `unzip` takes the names of a zip from MS-DOS to be in a code page, whatever its flags say. */
const MADE_ON_UNIX = (3 << 8) | VERSIONS.zip64;
const REGULAR_FILE = 0o100644 * 2 ** 16;
const [MAX_16, MAX_32] = [0xffff, 0xffffffff];
/** Leaves room for what deflate's blocks add. */
const LARGE_ENTRY = 0xff000000;
const DIRECTORY_BATCH = 1000;

function pack(...fields: Field[]): Buffer {
  const bytes = Buffer.alloc(fields.reduce((sum, [, width]) => sum + width, 0));
  let at = 0;
  for (const [value, width] of fields)
    at = width === 8 ? bytes.writeBigUInt64LE(BigInt(value), at) : bytes.writeUIntLE(value, at, width);
  return bytes;
}

const zip64Extra = (values: number[]): Buffer =>
  values.length > 0
    ? pack([1, 2], [values.length * 8, 2], ...values.map((value): Field => [value, 8]))
    : Buffer.alloc(0);

function dosTime(now: Date): Field[] {
  const time = (now.getHours() << 11) | (now.getMinutes() << 5) | (now.getSeconds() >> 1);
  return [
    [time, 2],
    [((now.getFullYear() - 1980) << 9) | ((now.getMonth() + 1) << 5) | now.getDate(), 2],
  ];
}

/** Photos are compressed already. In deflate's plain blocks they cost no work, and a streaming reader finds their end. */
async function* inPlainBlocks(bytes: Bytes, seen: { size: number; crc: number }): AsyncGenerator<Uint8Array> {
  const blockHead = (length: number, isLast: number): Buffer =>
    Buffer.concat([Buffer.of(isLast), pack([length, 2], [~length & MAX_16, 2])]);
  for await (const chunk of bytes) {
    seen.size += chunk.length;
    seen.crc = crc32(chunk, seen.crc);
    for (let at = 0; at < chunk.length; at += MAX_16) {
      const block = chunk.subarray(at, at + MAX_16);
      yield* [blockHead(block.length, 0), block];
    }
  }
  yield blockHead(0, 1);
}

/** Writes one entry at `offset`, and adds its record to the directory. */
async function* writeEntry(
  entry: ZipEntry,
  offset: number,
  time: Field[],
  directory: Buffer[],
): AsyncGenerator<Uint8Array> {
  const { size, deflated } = entry;
  const name = Buffer.from(entry.name);
  const isLarge = size >= LARGE_ENTRY;
  const isFar = offset >= MAX_32;
  // Both headers take these from here: LibreOffice refuses a zip in which they differ.
  const shared = (crc: number, compressed: number, whole: number, extra: Buffer): Field[] => [
    [isLarge || isFar ? VERSIONS.zip64 : VERSIONS.plain, 2],
    [FLAGS.isUtf8 | (deflated ? 0 : FLAGS.hasDescriptor), 2],
    [DEFLATE, 2],
    ...time,
    [crc, 4],
    [isLarge ? MAX_32 : compressed, 4],
    [isLarge ? MAX_32 : whole, 4],
    [name.length, 2],
    [extra.length, 2],
  ];

  const known = deflated ? ([deflated.crc, deflated.size, size] as const) : ([0, 0, 0] as const);
  const localExtra = zip64Extra(isLarge ? [known[2], known[1]] : []);
  yield Buffer.concat([pack([SIGNATURES.local, 4], ...shared(...known, localExtra)), name, localExtra]);
  const seen = { size: 0, crc: 0 };
  let compressed = 0;
  for await (const chunk of deflated ? entry.bytes : inPlainBlocks(entry.bytes, seen)) {
    compressed += chunk.length;
    yield chunk;
  }
  if (deflated ? compressed !== deflated.size : seen.size !== size) throw new Error('An entry of a zip was cut short');
  const crc = deflated?.crc ?? seen.crc;
  const width = isLarge ? 8 : 4;
  if (!deflated) yield pack([SIGNATURES.descriptor, 4], [crc, 4], [compressed, width], [size, width]);

  const extra = zip64Extra([...(isLarge ? [size, compressed] : []), ...(isFar ? [offset] : [])]);
  const noCommentOrDisk: Field[] = [
    [0, 2],
    [0, 2],
    [0, 2],
  ];
  const place: Field[] = [...noCommentOrDisk, [REGULAR_FILE, 4], [Math.min(offset, MAX_32), 4]];
  const head = pack([SIGNATURES.central, 4], [MADE_ON_UNIX, 2], ...shared(crc, compressed, size, extra), ...place);
  directory.push(Buffer.concat([head, name, extra]));
}

function endOfDirectory(count: number, start: number, length: number): Buffer {
  const shortCount: Field = [Math.min(count, MAX_16), 2];
  const end = pack(
    [END_SIGNATURES.end, 4],
    [0, 4],
    shortCount,
    shortCount,
    [length, 4],
    [Math.min(start, MAX_32), 4],
    [0, 2],
  );
  if (count < MAX_16 && start < MAX_32) return end;
  const versions: Field[] = [
    [MADE_ON_UNIX, 2],
    [VERSIONS.zip64, 2],
  ];
  const end64 = pack(
    [END_SIGNATURES.end64, 4],
    [44, 8],
    ...versions,
    [0, 8],
    [count, 8],
    [count, 8],
    [length, 8],
    [start, 8],
  );
  return Buffer.concat([end64, pack([END_SIGNATURES.locator, 4], [0, 4], [start + length, 8], [1, 4]), end]);
}

/** Past 4 GB or 65,535 entries it is Zip64. */
export async function* writeZip(entries: AsyncIterable<ZipEntry> | Iterable<ZipEntry>): AsyncGenerator<Uint8Array> {
  const time = dosTime(new Date());
  const directory: Buffer[] = [];
  let offset = 0;
  for await (const entry of entries) {
    for await (const chunk of writeEntry(entry, offset, time, directory)) {
      offset += chunk.length;
      yield chunk;
    }
  }
  for (let at = 0; at < directory.length; at += DIRECTORY_BATCH)
    yield Buffer.concat(directory.slice(at, at + DIRECTORY_BATCH));
  yield endOfDirectory(
    directory.length,
    offset,
    directory.reduce((sum, { length }) => sum + length, 0),
  );
}
