// A file's type comes from its content. Its name, and the type that its sender gave, only choose among those that fit.
import { getOwn } from '@formwork/spec/internal';
import { fileTypeFromBuffer } from 'file-type';

/** Enough to get past the first entries of an office document. */
export const HEAD_BYTES = 64_000;
export const UNKNOWN_TYPE = 'application/octet-stream';

const OFFICE = 'application/vnd.openxmlformats-officedocument';
const XML_TYPES = {
  xml: 'text/xml',
  gpx: 'application/gpx+xml',
  kml: 'application/vnd.google-earth.kml+xml',
};

/** Markdown, and any other text, may start with a tag. */
const TEXT_TYPES = { md: 'text/markdown', markdown: 'text/markdown', txt: 'text/plain' };

/** What a container may turn out to be, by extension. */
const BY_EXTENSION: Record<string, Record<string, string>> = {
  'text/plain': {
    ...XML_TYPES,
    csv: 'text/csv',
    tsv: 'text/tab-separated-values',
    ...TEXT_TYPES,
    json: 'application/json',
    geojson: 'application/geo+json',
    yaml: 'application/yaml',
    yml: 'application/yaml',
    eml: 'message/rfc822',
  },
  'text/html': TEXT_TYPES,
  'image/svg+xml': TEXT_TYPES,
  'application/xml': { ...XML_TYPES, md: TEXT_TYPES.md },
  'application/zip': {
    docx: `${OFFICE}.wordprocessingml.document`,
    xlsx: `${OFFICE}.spreadsheetml.sheet`,
    pptx: `${OFFICE}.presentationml.presentation`,
    kmz: 'application/vnd.google-earth.kmz',
  },
  'video/mp4': { m4a: 'audio/mp4' },
  'video/webm': { weba: 'audio/webm' },
  'application/x-cfb': {
    doc: 'application/msword',
    xls: 'application/vnd.ms-excel',
    ppt: 'application/vnd.ms-powerpoint',
    msg: 'application/vnd.ms-outlook',
  },
};

/** Other names for the same content, which browsers use and so `accept` does. Sound shares its containers with video. */
const ALSO_KNOWN_AS: Record<string, string[]> = {
  'application/xml': ['application/xml', 'text/xml'],
  'application/zip': ['application/x-zip-compressed'],
  'application/ogg': ['audio/ogg', 'video/ogg'],
  'application/rtf': ['text/rtf'],
  'audio/flac': ['audio/x-flac'],
  'audio/wav': ['audio/x-wav', 'audio/wave'],
  'audio/x-m4a': ['audio/mp4', 'audio/m4a'],
  'image/apng': ['image/png'],
  'image/heic': ['image/heif'],
  'image/heif': ['image/heic'],
  'image/x-icon': ['image/vnd.microsoft.icon'],
  'video/3gpp': ['audio/3gpp'],
  'video/matroska': ['video/x-matroska'],
  'video/mp4': ['audio/mp4', 'audio/x-m4a'],
  'video/vnd.avi': ['video/x-msvideo', 'video/avi'],
  'video/webm': ['audio/webm'],
};

const hasUtf16Mark = ([a, b]: Uint8Array): boolean => (a === 0xff && b === 0xfe) || (a === 0xfe && b === 0xff);

/** In any encoding, since spreadsheets still write CSV in old ones. */
function asText(head: Buffer): string | undefined {
  const encoding = hasUtf16Mark(head) ? (head[0] === 0xff ? 'utf-16le' : 'utf-16be') : 'utf-8';
  const text = new TextDecoder(encoding).decode(head);
  // oxlint-disable-next-line no-control-regex
  return /[\0-\x08\x0e-\x19\x1c-\x1f]/.test(text) ? undefined : text;
}

function markupType(text: string): string | undefined {
  if (!/^\s*</.test(text)) return undefined;
  const root = /<(!doctype\s+html|[a-z][\w:.-]*)/i.exec(text.replace(/<!--.*?(?:-->|$)/gs, ''))?.[1] ?? '';
  if (/^(?:\w+:)?svg$/.test(root)) return 'image/svg+xml';
  // XML's own root may well be called `table`.
  if (/^\s*<\?xml/.test(text) && !/^(?:!|html$)/i.test(root)) return 'application/xml';
  return /^(?:!.*|html|head|body|script|iframe|style|meta|div|table|img|h1|a|p)$/is.test(root)
    ? 'text/html'
    : undefined;
}

/** Some signatures are two or three letters, which a CSV's first heading can begin with. These formats do start as text. */
const STARTS_AS_TEXT = /^(?:text|model)\/|pdf|rtf|postscript|eps|pgp/;

/** file-type reads on past these signatures, and gives up if what it looks for lies beyond the head. */
const SIGNATURES: [start: RegExp, type: string][] = [
  [/^(?:49492[ab]00|4d4d002[ab])/, 'image/tiff'],
  [/^89504e470d0a1a0a/, 'image/png'],
  [/^504b0304/, 'application/zip'],
  [/^4944330[2-4]/, 'audio/mpeg'],
];

async function contentOf(head: Buffer): Promise<string> {
  const start = head.toString('hex', 0, 8);
  const found =
    (await fileTypeFromBuffer(head).catch(() => undefined))?.mime ??
    SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  const text = asText(head);
  // Readers allow this, and scanners and mail programs make use of it.
  if (!found && /^[\s\0]*%PDF-\d/.test(new TextDecoder().decode(head.subarray(0, 1024)))) return 'application/pdf';
  if (text === undefined) return found ?? UNKNOWN_TYPE;
  return found && STARTS_AS_TEXT.test(found) ? found : (markupType(text) ?? 'text/plain');
}

export const extensionOf = (name: string): string => /\.([^.\s]+)[.\s]*$/.exec(name)?.[1]?.toLowerCase() ?? '';

export async function detectType(head: Buffer, name: string, declared = ''): Promise<string> {
  const container = (await contentOf(head)).replace(/;.*/, '');
  const claimed = declared.replace(/\s*;.*/, '').toLowerCase();
  if (ALSO_KNOWN_AS[container]?.includes(claimed)) return claimed;
  return getOwn(BY_EXTENSION[container] ?? {}, extensionOf(name)) ?? container;
}

/** Whether a browser would run scripts in it, were it opened from a `blob:` address, where no header protects it. */
export const canRunScripts = (type: string): boolean => /html|[/+]xml$/.test(type);
