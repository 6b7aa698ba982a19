import type { SyntaxDiagnostic } from './mistake.ts';

interface Unescaped {
  text: string;
  /** Gives where an offset in `text` was written. */
  written: (offset: number) => number;
  /** The escapes that name no character, at their offsets in `text`. */
  mistakes: SyntaxDiagnostic[];
}

const isCharacter = (code: number): boolean => code <= 0x10_ff_ff && (code < 0xd8_00 || code > 0xdf_ff);

/** `\u` escapes are replaced before parsing, wherever they are. */
export function unescape(query: string): Unescaped {
  const shifts: [at: number, by: number][] = [];
  const mistakes: SyntaxDiagnostic[] = [];
  const text = query.replace(/\\\\|\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8}/g, (escape, offset: number) => {
    if (escape.length === 2) return escape;
    const code = Number.parseInt(escape.slice(2), 16);
    const char = isCharacter(code) ? String.fromCodePoint(code) : '\uFFFD';
    const before = shifts.at(-1)?.[1] ?? 0;
    const from = offset - before;
    if (!isCharacter(code)) mistakes.push({ code: 'sparql_not_allowed', from, to: from + 1 });
    shifts.push([from, before + escape.length - char.length]);
    return char;
  });
  return { text, mistakes, written: (offset) => offset + (shifts.findLast(([at]) => at < offset)?.[1] ?? 0) };
}

/** The first escape that SPARQL does not have, such as `\x` or `\u12`, in the string or IRI that opens at `start`. */
export function unknownEscapeIn(text: string, start: number): Pick<SyntaxDiagnostic, 'from' | 'to'> | undefined {
  const quote = text[start] ?? '';
  if (!/["'<]/.test(quote)) return undefined;
  // The first two quotes of a long string have been read as an empty one.
  const isLong = quote !== '<' && text.slice(Math.max(start - 2, 0), start) === quote.repeat(2);
  const ends = isLong ? [quote.repeat(3)] : quote === '<' ? ['>', ' ', '\n'] : [quote, '\n'];
  for (let at = start + 1; at < text.length && !ends.some((end) => text.startsWith(end, at)); at++) {
    if (text[at] !== '\\') continue;
    if (quote === '<' || !/[tbnrf\\"']/.test(text[at + 1] ?? 't')) {
      const escape = /^\\(?:[uU][\da-fA-F]*|\S)?/u.exec(text.slice(at, at + 10))?.[0] ?? '\\';
      return { from: at, to: at + escape.length };
    }
    at++;
  }
  return undefined;
}
