import { parseSize } from '../definition/size.ts';
import type { FileRules, FileValue, InlineFile } from '../files.ts';
import { plainText } from '../json/plain-text.ts';
import { isArray, isRecord, type JsonObject } from '../json/value.ts';
import { createTranslator, type Translator } from '../messages/translator.ts';
import type { Path, Size } from '../tree.ts';
import { boundKeywords, checkCount } from './helpers/bounds.ts';
import { type CheckContext, defineFieldType, type FieldType } from './field-type.ts';

export interface FileOptions extends FileRules {
  /** Set when the value is a list. */
  size?: Size | undefined;
  capture?: 'user' | 'environment' | undefined;
  maxPixels?: number | undefined;
}

type AnyFile = FileValue | InlineFile;

/** The most that a record holds of one file, in a form with no store. */
export const MAX_INLINE_BYTES = 1e6;

const specifiersOf = (accept = ''): string[] => accept.toLowerCase().match(/[^\s,]+/g) ?? [];

/** Whether a file meets an `accept`, as in HTML: by the end of its name or by its type, in any letter case. */
export function acceptsFile(accept: string | undefined, file: { name: string; type: string }): boolean {
  const specifiers = specifiersOf(accept);
  const type = file.type.toLowerCase().replace(/;.*/, '');
  const matches = (wanted: string): boolean =>
    wanted[0] === '.'
      ? file.name.toLowerCase().endsWith(wanted)
      : [type, type.replace(/\/.*/, '/*'), '*/*'].includes(wanted);
  return specifiers.length === 0 || specifiers.some(matches);
}

export function formatBytes(bytes: number, locale?: string): string {
  const power = [1e3, 1e6, 1e9].filter((step) => bytes >= step).length;
  const unit = `${['', 'kilo', 'mega', 'giga'][power]}byte`;
  const unitDisplay = power ? 'short' : 'long';
  return (bytes / 1e3 ** power).toLocaleString(locale, { style: 'unit', unit, unitDisplay, maximumFractionDigits: 1 });
}

/** The types whose names do not end in what people call them. */
const ENDINGS: [RegExp, string][] = [
  [/wordprocessingml/, 'docx'],
  [/spreadsheetml/, 'xlsx'],
  [/presentationml/, 'pptx'],
  [/msword/, 'doc'],
  [/ms-excel$/, 'xls'],
  [/ms-excel.*macro/, 'xlsm'],
  [/geo\+json/, 'geojson'],
  [/ms-powerpoint/, 'ppt'],
  [/opendocument\.(.).*/, 'od$1'],
  [/text\/plain/, 'txt'],
  [/audio\/mpeg/, 'mp3'],
];

/** "pictures, PDF, DOCX" */
export function acceptInWords(accept: string | undefined, message: Translator['message']): string {
  const names = specifiersOf(accept).map((one) => {
    const family = /^(image|audio|video)\/\*/.exec(one)?.[1];
    if (family) return message(`file_${family}`);
    const [pattern, ending] = ENDINGS.find(([known]) => known.test(one)) ?? [];
    const name = pattern && ending ? one.match(pattern)?.[0].replace(pattern, ending) : one;
    return (name ?? '').replace(/^\.|\/\*$|^\w+\/(?!\*)(?:x-|vnd\.(?:.*\.)?)?|\+.*/g, '').toUpperCase();
  });
  return [...new Set(names)].join(', ');
}

/** Why a field does not take a file, as a message's code and its parameters. */
export function fileFault(
  file: Omit<FileValue, 'id'>,
  { accept, maxBytes = Infinity }: FileRules,
  { locale, message }: Pick<Translator, 'locale' | 'message'> = createTranslator(),
): [code: string, params: Record<string, string>] | undefined {
  const { name } = file;
  if (!acceptsFile(accept, file)) return ['file_type', { name, accept: acceptInWords(accept, message) }];
  return file.size > maxBytes ? ['file_size', { name, max: formatBytes(maxBytes, locale) }] : undefined;
}

/** The URL must hold what the value says it does, or `accept` and `maxBytes` would mean nothing. */
function holds(url: string, type: string, size: number): boolean {
  const start = `data:${type};base64,`;
  const digits = url.startsWith(start) ? /^([a-z\d+/]*)=?=?$/i.exec(url.slice(start.length))?.[1] : undefined;
  return digits !== undefined && Math.floor(digits.length * 0.75) === size;
}

/** A file's own members, if `value` has the shape of one. */
export function toFile(value: unknown): AnyFile | undefined {
  const { id, name, type, size, url } = isRecord(value) ? value : ({} as Record<string, unknown>);
  if (typeof name !== 'string' || typeof type !== 'string' || typeof size !== 'number') return undefined;
  if (size < 0 || size % 1 !== 0) return undefined;
  if (typeof id === 'string' && id) return { id, name, type, size };
  return typeof url === 'string' && holds(url, type, size) ? { name, type, size, url } : undefined;
}

function checkFile(input: unknown, rules: FileRules, context: CheckContext, at?: Path): AnyFile | undefined {
  const value = toFile(input);
  if (!value) return context.refuse('not_file', {}, at);
  const maxBytes = Math.min(rules.maxBytes ?? Infinity, 'id' in value ? Infinity : MAX_INLINE_BYTES);
  const fault = fileFault(value, { ...rules, maxBytes }, context.translator);
  return fault ? context.refuse(...fault, at) : value;
}

const FILE_SCHEMA: JsonObject = {
  type: 'object',
  required: ['name', 'type', 'size'],
  properties: { id: { type: 'string' }, name: { type: 'string' }, type: { type: 'string' }, size: { type: 'integer' } },
};

const traits: Pick<FieldType<AnyFile, FileOptions>, 'files' | 'toText' | 'jsonSchema'> = {
  files: ({ accept, maxBytes }) => ({ accept, maxBytes }),
  toText: (value) =>
    (isArray(value) ? value : [value]).map((one) => plainText(isRecord(one) ? one.name : one)).join(', '),
  jsonSchema: ({ size }) =>
    size ? { type: 'array', items: FILE_SCHEMA, ...boundKeywords(size, 'minItems', 'maxItems') } : FILE_SCHEMA,
};

const toCount = (written: unknown): number | undefined =>
  /^[1-9]\d*$/.test(plainText(written)) ? Number(written) : undefined;

export const file = defineFieldType<AnyFile | AnyFile[], FileOptions>({
  ...traits,
  name: 'file',
  defaultWidget: 'filepicker',
  ownsSize: true,
  parameters: [
    { name: 'accept', label: 'File types, like image/*,.pdf', type: 'string' },
    { name: 'maxBytes', label: 'Largest size, in bytes', type: 'number' },
    { name: 'capture', label: 'Camera: user or environment', type: 'string' },
    { name: 'maxPixels', label: 'Longest side of a photo, in pixels', type: 'number' },
  ],
  read(reader) {
    const size = reader.size();
    return {
      size: (parseSize(reader.properties.size)?.max ?? 1) > 1 ? size : undefined,
      accept: reader.lenient('accept', 'like image/*,.pdf', (written) =>
        typeof written === 'string' && specifiersOf(written).every((one) => /^\.|\//.test(one)) ? written : undefined,
      ),
      maxBytes: reader.lenient('maxBytes', 'a whole number', toCount),
      maxPixels: reader.lenient('maxPixels', 'a whole number', toCount),
      capture: reader.lenient('capture', 'user or environment', (written) =>
        written === 'user' ? written : written === 'environment' || written === true ? 'environment' : undefined,
      ),
    };
  },
  check(input, options, context) {
    if (!options.size) return checkFile(input, options, context);
    if (!isArray(input)) return context.refuse('not_list');
    if (!checkCount(input.length, options.size, context)) return undefined;
    return input.flatMap((one, index) => checkFile(one, options, context, [index]) ?? []);
  },
});

export const signature = defineFieldType<AnyFile, FileOptions>({
  ...traits,
  name: 'signature',
  defaultWidget: 'signaturepad',
  read: () => ({ accept: 'image/png', maxBytes: MAX_INLINE_BYTES }),
  check: checkFile,
});
