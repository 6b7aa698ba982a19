// JSON5's grammar. The json5 package would add a fifth to what a page loads for a form, nearly all of it Unicode tables.
import { JsonError } from './error.ts';
import { fitsDouble, isDecimal, nearestDouble, TOO_MANY_DIGITS } from './numbers.ts';
import { isArray, setOwn } from './value.ts';

/** Space or a comment, a string (closed or not), a word or number, or any one character. */
const TOKEN =
  /(\s+|\/\/.*|\/\*[^]*?\*\/)|(?:"[^"\\\n]*(?:\\[^][^"\\\n]*)*|'[^'\\\n]*(?:\\[^][^'\\\n]*)*)(["']?)|([\p{ID_Continue}$.+-]+)|[^]/gu;
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', 0: '\0', '\n': '' };
const WORDS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

const unquote = (token: string): string =>
  token
    .slice(1, -1)
    .replace(/\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|([^]))/g, (_, four?: string, two?: string, char: string = '') =>
      char ? (ESCAPES[char] ?? char) : String.fromCharCode(Number.parseInt(four ?? two ?? '', 16)),
    );

const BAD_ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|([ux1-9])|[^])/g;

function isStrict(token: string): boolean {
  try {
    JSON.parse(token);
    return true;
  } catch {
    return false;
  }
}

/** A marker, a list's dash or a key with no brace before it, on the first line that is no comment or fence. */
function looksLikeYaml(text: string): boolean {
  const first = text.split('\n', 1000).find((line) => /^\s*[^\s#`]/.test(line)) ?? '';
  return /^(?:%YAML|---|-|(?:"[^"]*"|'[^']*'|[\p{L}\d$_][^:]*) ?:)(?:\s|$)/u.test(first.trim());
}

/** Whether a number with too many digits is rounded, by the top-level key that it stands under. */
export type MayRound = (topKey: string) => boolean;

/** Parses with no recursion, and throws a `JsonError` at the first mistake. Lines must end in `\n`. */
export function parse(text: string, strict: boolean, mayRound?: MayRound): unknown {
  const top: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [top];
  let expected: 'value' | 'key' | ':' | ',' = 'value';
  let key = '';
  let topKey = '';
  let lastComma: number | undefined;

  function fail(offset: number, reason: string, losesDigits?: boolean): never {
    const before = text.slice(0, offset);
    const isYaml = !losesDigits && looksLikeYaml(text);
    const message = isYaml ? `The text looks like YAML: convert it to JSON first. ${reason}` : reason;
    throw new JsonError(message, before.split('\n').length, offset - before.lastIndexOf('\n'), losesDigits, isYaml);
  }

  function scalarOf(word: string, offset: number): unknown {
    if (/^0x[\da-f]{1,13}$/i.test(word)) return Number(word);
    if (!isDecimal(word) || /^[+-]?0\d/.test(word)) return WORDS.get(word);
    return fitsDouble(word) || mayRound?.(topKey) ? nearestDouble(word) : fail(offset, TOO_MANY_DIGITS, true);
  }

  for (const { 0: token, 1: space, 2: quote, 3: word, index } of text.matchAll(TOKEN)) {
    const unexpected = (): never =>
      fail(index, `Unexpected character '${String.fromCodePoint(token.codePointAt(0) ?? 0)}'`);
    if (quote === '') fail(index + token.length, 'Unclosed text');
    if (strict && !/^(?:[ \t\n]+|[[\]{}:,])$/.test(token) && !isStrict(token)) unexpected();
    if (space) continue;
    if (quote)
      for (const escape of token.matchAll(BAD_ESCAPE)) if (escape[1]) fail(index + escape.index, 'Unfinished escape');

    const holder = open.at(-1) ?? top;
    const mayClose = expected === ',' || expected === (isArray(holder) ? 'value' : 'key');
    if (token === (isArray(holder) ? ']' : '}') && mayClose && holder !== top) {
      if (strict && lastComma !== undefined) fail(lastComma, "Unexpected character ','");
      open.pop();
      expected = ',';
    } else if (expected === ',' || expected === ':') {
      if (token !== expected || holder === top) unexpected();
      expected = token === ':' || isArray(holder) ? 'value' : 'key';
    } else if (expected === 'key') {
      key = quote ? unquote(token) : !strict && /^[\p{ID_Start}$_][^.+-]*$/u.test(token) ? token : unexpected();
      if (open.length === 2) topKey = key;
      expected = ':';
    } else {
      const value = quote
        ? unquote(token)
        : word
          ? scalarOf(word, index)
          : token === '['
            ? []
            : token === '{'
              ? {}
              : undefined;
      if (value === undefined) unexpected();
      if (isArray(holder)) holder.push(value);
      else setOwn(holder, key, value);
      if (token === '[' || token === '{') open.push(value as unknown[]);
      expected = token === '[' ? 'value' : token === '{' ? 'key' : ',';
    }
    lastComma = token === ',' ? index : undefined;
  }
  return open.length === 1 && top.length > 0 ? top[0] : fail(text.length, 'Unexpected end of input');
}
