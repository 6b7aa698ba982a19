// One file of a field's value, whichever way the record holds it.
import type { FileStore, FileValue, ValueField } from '@formwork/spec';
import { fileRulesOf, isRecord, toFile } from '@formwork/spec/internal';

/** It has `stored` or `dataUrl`, or neither if the record holds something that is no file. */
export interface HeldFile {
  name: string;
  type: string;
  size?: number;
  stored?: FileValue;
  dataUrl?: string;
}

const BYTES = 'application/octet-stream';
const DATA_URL = /^data:([^;,]*)([^,]*);base64,/;

/** JSON Schema's `data-url`: the value is the URL itself, and never goes to a store. */
export const holdsText = (field: ValueField): boolean => !fileRulesOf(field);

function fromText(text: string): HeldFile {
  const [start, type = '', parameters = ''] = DATA_URL.exec(text) ?? [];
  const name = new URLSearchParams(/;(name=[^;]*)/.exec(parameters)?.[1]?.replaceAll('+', '%2B')).get('name');
  if (!start) return { name: text.slice(0, 80), type };
  const padding = text.slice(-2).split('=').length - 1;
  return { name: name ?? type, type, size: Math.floor((text.length - start.length - padding) * 0.75), dataUrl: text };
}

/** No address but a `data:` URL is ever taken from a record. */
export function toHeldFile(value: unknown): HeldFile {
  if (typeof value === 'string') return fromText(value);
  const file = toFile(value);
  if (!file) return { name: isRecord(value) && typeof value.name === 'string' ? value.name : '?', type: '' };
  const { name, type, size } = file;
  return 'id' in file ? { name, type, size, stored: file } : { name, type, size, dataUrl: file.url };
}

/** The same for equal values, since react-hook-form copies them. */
export const identityOf = ({ name, size, stored, dataUrl }: HeldFile): string =>
  JSON.stringify([name, size, stored?.id ?? dataUrl]);

function toBase64(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve(/;base64,(.*)/.exec(reader.result as string)?.[1] ?? ''));
    reader.addEventListener('error', () => reject(reader.error));
    reader.readAsDataURL(file);
  });
}

/** A value that holds the file's bytes. As text it has the name in it, as react-jsonschema-form writes one. */
export async function toInlineValue(field: ValueField, file: File): Promise<unknown> {
  const { name, size } = file;
  const type = file.type || BYTES;
  const bytes = await toBase64(file);
  return holdsText(field)
    ? `data:${type};name=${encodeURIComponent(name)};base64,${bytes}`
    : { name, type, size, url: `data:${type};base64,${bytes}` };
}

/** The bytes, or an address that the store gave and that cannot run a script. */
export async function readFile(
  { type, stored, dataUrl }: HeldFile,
  files: FileStore | undefined,
  signal: AbortSignal,
): Promise<Blob | string> {
  // Not by `fetch`, which a page's `connect-src` may forbid.
  const decode = (url: string): Blob =>
    new Blob([Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (byte) => byte.charCodeAt(0))], { type });
  if (dataUrl) return decode(dataUrl);
  if (!stored || !files) throw new Error('There is no store to read this file from');
  const content = await files.read(stored, { signal });
  if (typeof content !== 'string') return content;
  if (DATA_URL.test(content)) return decode(content);
  if (/^(?:https?|blob):$/.test(new URL(content, document.baseURI).protocol)) return content;
  throw new Error('A file’s address must be http, https, blob or data');
}

/** Saves a file. Its bytes lose their type, so that HTML or SVG cannot open as a page of this site. */
export function saveFile(content: Blob | string, name: string): void {
  const isAddress = typeof content === 'string';
  const href = isAddress ? content : URL.createObjectURL(new Blob([content], { type: BYTES }));
  // Another site's address ignores `download`, and would take the place of the form.
  Object.assign(document.createElement('a'), { href, download: name, target: '_blank', rel: 'noreferrer' }).click();
  if (!isAddress) setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const statusOf = (error: unknown): unknown => (error as { status?: unknown } | null | undefined)?.status;
