import { isIri } from './helpers/iri.ts';
import { hasTemplatePlaceholder } from './helpers/template.ts';
import { defineTextType } from './text.ts';

const LABEL = /^[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_-]{0,61}[\p{L}\p{M}\p{N}])?$/u;
const MAILBOX_WORD = /^[^\s\p{C}"(),:;<>@[\\\]]+$/u;
const MAX_ADDRESS_LENGTH = 254;

function isDottedHost(host: string): boolean {
  const labels = host.split('.');
  return labels.length > 1 && labels.every((label) => LABEL.test(label));
}

function isEmail(text: string): boolean {
  const at = text.lastIndexOf('@');
  if (at < 1 || text.length > MAX_ADDRESS_LENGTH) return false;
  const words = text.slice(0, at).split('.');
  return words.every((word) => MAILBOX_WORD.test(word)) && isDottedHost(text.slice(at + 1));
}

function isUrl(text: string): boolean {
  const authority = /^(?:http|ftp)s?:\/\/([^/?#]+)/i.exec(text)?.[1];
  if (!authority || /[\s\p{Cc}]/u.test(text) || authority.includes('\\')) return false;
  const host = authority.slice(authority.lastIndexOf('@') + 1).replace(/\.?(?::\d*)?$/, '');
  if (host.length > MAX_ADDRESS_LENGTH) return false;
  // The platform checks ports and IP addresses, but would read "1.2" as one.
  if (/^[\d.]+$/.test(host) && host.split('.').length !== 4) return false;
  const isKnownShape = isDottedHost(host) || host.toLowerCase() === 'localhost' || host.startsWith('[');
  return isKnownShape && URL.canParse(`http://${authority}`);
}

export const email = defineTextType({ name: 'email', input: 'trimmed' }, (text, context) =>
  isEmail(text) ? text : context.refuse('not_email'),
);

export const url = defineTextType({ name: 'url', input: 'trimmed', display: 'link' }, (text, context) =>
  isUrl(text) ? text : context.refuse('not_url'),
);

export const uri = defineTextType({ name: 'uri', input: 'trimmed', display: 'link' }, (text, context) => {
  if (isIri(text)) return text;
  if (!hasTemplatePlaceholder(text)) return context.refuse('not_uri');
  context.warn('template');
  return text;
});

export const filepath = defineTextType({ name: 'filepath' }, (text, context) => {
  if (text.includes('\0')) return context.refuse('path_nul');
  return /^\s*(?:[a-z]:[\\/]|\\\\)/i.test(text) ? context.refuse('path_windows') : text;
});
