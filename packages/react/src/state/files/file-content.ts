// A browser names a file's type after its ending, by a table that differs between computers and may have no entry.
import { acceptsFile } from '@formwork/spec';

const TYPES: Record<string, string> = {
  avif: 'image/avif',
  csv: 'text/csv',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  geojson: 'application/geo+json',
  gif: 'image/gif',
  heic: 'image/heic',
  heif: 'image/heif',
  jpeg: 'image/jpeg',
  jpg: 'image/jpeg',
  json: 'application/json',
  md: 'text/markdown',
  pdf: 'application/pdf',
  png: 'image/png',
  tif: 'image/tiff',
  tiff: 'image/tiff',
  txt: 'text/plain',
  webp: 'image/webp',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  zip: 'application/zip',
};

/** How a PDF begins, and the pictures that can hold a location. */
const STARTS: [type: string, start: RegExp][] = [
  ['application/pdf', /^%PDF-/],
  ['image/jpeg', /^\xFF\xD8\xFF/],
  ['image/png', /^\x89PNG/],
  ['image/webp', /^RIFF[^]{4}WEBP/],
  ['image/heic', /^[^]{4}ftyp(?:hei[cx]|mif1)/],
  ['image/avif', /^[^]{4}ftypavif/],
];

export const isUntyped = ({ type }: File): boolean => type === '' || type === 'application/octet-stream';

const withType = (file: File, type: string): File =>
  type === file.type ? file : new File([file], file.name, { type, lastModified: file.lastModified });

/** With the usual type for its ending, if it has none, or one that `accept` does not know it by. */
export function typedByName(file: File, accept: string | undefined): File {
  const ending = /\.(\w+)$/.exec(file.name)?.[1]?.toLowerCase() ?? '';
  if (!Object.hasOwn(TYPES, ending)) return file;
  const named = withType(file, TYPES[ending] ?? '');
  return (acceptsFile(accept, file) ? isUntyped(file) : true) && acceptsFile(accept, named) ? named : file;
}

/** Its first bytes, as text. A folder has none. */
const startOf = (file: File): Promise<string> =>
  file
    .slice(0, 16)
    .arrayBuffer()
    .then(
      (bytes) => Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(''),
      () => '',
    );

/** As what it is, whatever it is called. It gives nothing for a folder. */
export async function typedByContent(file: File): Promise<File | undefined> {
  const start = await startOf(file);
  return start ? withType(file, STARTS.find(([, pattern]) => pattern.test(start))?.[0] ?? file.type) : undefined;
}

const PART_BYTES = 2 ** 22;

export async function isSameFile(one: File, other: File): Promise<boolean> {
  if (one.name !== other.name || one.size !== other.size) return false;
  const partAt = async (file: File, start: number): Promise<Uint8Array> =>
    new Uint8Array(await file.slice(start, start + PART_BYTES).arrayBuffer());
  for (let start = 0; start < one.size; start += PART_BYTES) {
    const [mine, theirs] = await Promise.all([partAt(one, start), partAt(other, start)]).catch(() => []);
    if (!mine?.every((byte, at) => byte === theirs?.[at])) return false;
  }
  return true;
}
