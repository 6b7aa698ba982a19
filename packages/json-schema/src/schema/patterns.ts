// The validator compiles every pattern with the `u` flag. Many are written for JavaScript without it, or for Python.
import { getOwn, setOwn } from '@formwork/spec/internal';
import type { Keywords, Schema } from './schema.ts';

const ESCAPE = String.raw`\\(?:[pP]\{[^{}]*\}|k<\w+>|u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|\d+|[^])`;
/** An escape, a class, one of Python's groups, a count, or a bracket that stands for itself. */
const TOKEN = new RegExp(
  String.raw`${ESCAPE}|\[(?:\[:[a-z]+:\]|\\[^]|[^\\\]])*\]?|\(\?(?:P<|P=\w+\)|#[^)]*\)?)|\{(?:\d+,?\d*|,\d+)\}|[\]{}]`,
  'gu',
);
const CLASS_ATOM = new RegExp(String.raw`${ESCAPE}|\[:[a-z]+:\]|[^]`, 'gu');
const SET = /^(?:\\[dDsSwW]|\\[pP]\{|\[:)/;
const ANCHORS: Record<string, string> = { '\\A': '^', '\\Z': '$', '\\z': '$' };
const POSIX_SETS: Record<string, string> = {
  '[:alpha:]': 'A-Za-z',
  '[:alnum:]': 'A-Za-z\\d',
  '[:digit:]': '\\d',
  '[:xdigit:]': 'A-Fa-f\\d',
  '[:lower:]': 'a-z',
  '[:upper:]': 'A-Z',
  '[:space:]': '\\s',
};
/** Other dialects give these a meaning. Read as plain letters, they would match the wrong text. */
const FOREIGN_ESCAPE = /^\\(?:[pP]\{|k<|[GhHKQRX])/;
/** What the flag allows both inside a class and outside one. */
const KNOWN_ESCAPE = /^\\(?:[bdDfnrsStvwW0^$\\.*+?()[\]{}|/]|[cux].+)$/;

function compiles(pattern: string): boolean {
  try {
    return new RegExp(pattern, 'u') instanceof RegExp;
  } catch {
    return false;
  }
}

/** Without the flag, an unknown escape is its own character, and digits that name no group are octal. */
function rewriteEscape(escape: string, isInClass: boolean): string {
  if (FOREIGN_ESCAPE.test(escape) || KNOWN_ESCAPE.test(escape) || escape === (isInClass ? '\\-' : '\\B')) return escape;
  return escape
    .slice(1)
    .replace(/^[0-3][0-7]{0,2}|^[4-7][0-7]?/, (octal) => `\\u{${Number.parseInt(octal, 8).toString(16)}}`);
}

function rewriteClass(token: string): string {
  const start = token.startsWith('[^') ? 2 : 1;
  if (!token.endsWith(']')) return token;
  const atoms = token.slice(start, -1).match(CLASS_ATOM) ?? [];
  const parts: string[] = [];
  for (let index = 0; index < atoms.length; index++) {
    const ends =
      atoms[index + 1] === '-' && index + 2 < atoms.length ? [atoms[index], atoms[(index += 2)]] : [atoms[index]];
    // A set cannot be the end of a range, so a dash beside one is a dash.
    parts.push(ends.map((atom = '') => rewriteAtom(atom)).join(ends.some((atom = '') => SET.test(atom)) ? '\\-' : '-'));
  }
  return `${token.slice(0, start)}${parts.join('')}]`;
}

function rewriteAtom(atom: string): string {
  if (atom === '-' || atom === '^') return `\\${atom}`;
  return atom.startsWith('\\') ? rewriteEscape(atom, true) : (getOwn(POSIX_SETS, atom) ?? atom);
}

function rewriteToken(token: string, groups: number): string {
  if (/^\\[1-9]/.test(token) && Number(token.slice(1)) <= groups) return token;
  if (token.startsWith('\\')) return getOwn(ANCHORS, token) ?? rewriteEscape(token, false);
  if (token.startsWith('[')) return rewriteClass(token);
  if (token.startsWith('(?#')) return token.endsWith(')') ? '' : token;
  if (token.startsWith('(?P')) return token === '(?P<' ? '(?<' : `\\k<${token.slice(4, -1)}>`;
  return token.length === 1 ? `\\${token}` : token.replace('{,', '{0,');
}

/** The pattern as the `u` flag needs it, or nothing if it is no regular expression. */
export function toUnicodePattern(pattern: string): string | undefined {
  if (compiles(pattern)) return pattern;
  const [prefix = '', flags] = /^\^?\(\?([ims]+)\)/.exec(pattern) ?? [];
  const rest = (prefix.startsWith('^') ? '^' : '') + pattern.slice(prefix.length);
  const bare = rest.replace(TOKEN, (token) => (token === '(?P<' ? '(' : '.'));
  const groups = bare.match(/\((?!\?)|\(\?<(?![=!])/g)?.length ?? 0;
  const body = rest.replace(TOKEN, (token) => rewriteToken(token, groups));
  const rewritten = flags ? `(?${flags}:${body})` : body;
  return compiles(body) && compiles(rewritten) ? rewritten : undefined;
}

export function rewritePatterns(schema: Keywords): void {
  if (schema.pattern !== undefined) schema.pattern = toUnicodePattern(schema.pattern);
  if (!schema.patternProperties) return;
  const parts: Record<string, Schema> = {};
  for (const [written, part] of Object.entries(schema.patternProperties)) {
    let pattern = toUnicodePattern(written) ?? written;
    // Two spellings of one pattern both apply.
    while (Object.hasOwn(parts, pattern)) pattern = `(?:${pattern})`;
    setOwn(parts, pattern, part);
  }
  schema.patternProperties = parts;
}
