const MAX_NAME_BYTES = 200;

/** Cuts from before the extension, and never inside a character. */
function shortened(name: string, maxBytes: number): string {
  if (Buffer.byteLength(name) <= maxBytes) return name;
  const extension = /\.\w{1,16}$/.exec(name)?.[0] ?? '';
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(maxBytes - extension.length));
  return name.slice(0, read) + extension;
}

/** A name as a caller gave it, without its folders, or the characters that would hide or reverse a part of it. */
export function cleanName(given: string): string {
  const last = given.toWellFormed().split(/[/\\]/).at(-1) ?? '';
  const name = last.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '').trim();
  return /^\.*$/.test(name) ? 'file' : shortened(name, MAX_NAME_BYTES);
}

const percentEncoded = (text: string): string => Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');

/** RFC 6266: a plain name for old programs, and the true one for the rest. */
export function attachment(name: string): string {
  const plain = name.replace(/[^\w .()-]/gu, '_');
  return `attachment; filename="${plain}"; filename*=UTF-8''${name.replace(/[^\w.-]/gu, percentEncoded)}`;
}

/** What some file system refuses in a name, or reads as something else. Windows keeps some names for devices. */
const UNSAFE = /[\p{Cc}<>:"/\\|?*]|^[. ]|[. ]$|^(?=(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))./giu;

/** Percent-encoding keeps ids apart, and can be undone. */
const folderName = (text: string): string =>
  shortened(text.toWellFormed().replaceAll('%', '%25').replace(UNSAFE, percentEncoded), 255) || '_';

/** Numbers a path that it has seen, so that all stay apart even where letter case and accents' forms do not count. */
export function pathNumberer(): (path: string) => string {
  const uses = new Map<string, number>();
  const keyOf = (path: string): string => path.normalize().toLowerCase();
  return (first) => {
    let path = first;
    let count = uses.get(keyOf(first)) ?? 1;
    while (uses.has(keyOf(path))) path = first.replace(/(?:\.\w+)?$/, ` (${++count})$&`);
    uses.set(keyOf(path), 1).set(keyOf(first), count);
    return path;
  };
}

/** Gives names like `RECORD/FIELD/photo.jpg`, each once. */
export function entryNamer(): (recordId: string, field: string, name: string) => string {
  const numbered = pathNumberer();
  return (recordId, field, given) => {
    const name = cleanName(given).replace(UNSAFE, (found) => (/\w/.test(found) ? `_${found}` : '_'));
    return numbered(`${folderName(recordId)}/${folderName(field)}/${name}`);
  };
}
