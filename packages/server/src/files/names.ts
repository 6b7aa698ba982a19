import { hash } from 'node:crypto';

const MAX_NAME_BYTES = 200;
const MAX_FOLDER_BYTES = 255;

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
const UNSAFE =
  /[\p{Cc}<>:"/\\|?*]|^[. ]|[. ]$|^(?=(?:con|conin\$|conout\$|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\.|$))./giu;

const escaped = (text: string): string => text.toWellFormed().replaceAll('%', '%25').replace(UNSAFE, percentEncoded);

/** Percent-encoding keeps ids apart, and can be undone. A twin's capitals and accents get it too. */
function folderName(text: string, hasTwin = false): string {
  const name = hasTwin
    ? escaped(text).replace(/%..|[A-Z\P{ASCII}]/gu, (found) => (found[0] === '%' ? found : percentEncoded(found)))
    : escaped(text);
  // Ids that differ only past the cut must stay apart.
  const mark = Buffer.byteLength(name) > MAX_FOLDER_BYTES ? `~${hash('sha256', text).slice(0, 12)}` : '';
  return shortened(name, MAX_FOLDER_BYTES - mark.length) + mark || '_';
}

/** Numbers a path that it has seen, so that all stay apart even where letter case and accents' forms do not count. */
function pathNumberer(): (path: string) => string {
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
export function entryNamer(hasTwin = false): (recordId: string, field: string, name: string) => string {
  const numbered = pathNumberer();
  return (recordId, field, given) => {
    const name = cleanName(given).replace(UNSAFE, (found) => (/\w/.test(found) ? `_${found}` : '_'));
    return numbered(`${folderName(recordId, hasTwin)}/${folderName(field)}/${name}`);
  };
}
