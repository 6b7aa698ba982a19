const WORD = String.raw`\p{L}\p{N}_`;
const START = '(?<![^])';
const END = '(?![^])';
const TOKEN =
  /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|[pP]\{[^}]{1,60}\}|[^])|\[\^?\]?(?:\\[^]|[^\\\]])*\]|\(\?P?<\w+>|\(\?P=\w+\)|\(\?#[^)]*\)|\{(?:\d+|\d*,\d*)\}|[^]/gu;
const CLASS_TOKEN = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|[pP]\{[^}]{1,60}\}|[^])|[^]/gu;

const literal = (char: string): string => `\\u{${(char.codePointAt(0) ?? 0).toString(16)}}`;

/** Python's classes are Unicode-aware, and it lets any punctuation be escaped. */
function translateEscape(escape: string, ascii: boolean): string {
  const word = `[${ascii ? '\\w' : WORD}]`;
  const edge = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
  const unicode = { d: '\\p{Nd}', D: '\\P{Nd}', w: word, W: `[^${WORD}]`, b: `(?:${edge})`, B: `(?!${edge})` };
  const known: Record<string, string> = { A: START, Z: END, z: END, a: '\\x07', ...(!ascii && unicode) };
  const rest = escape.slice(1);
  return known[rest] ?? (/^[a-z\d]/i.test(rest) ? escape : literal(rest));
}

function translateClass(source: string, ascii: boolean): string {
  const opening = source.startsWith('[^') ? '[^' : '[';
  const tokens = source.slice(opening.length, -1).match(CLASS_TOKEN) ?? [];
  const isSet = (token = ''): boolean => /^\\[dswp]/i.test(token);
  let rangeEnd = -1;
  const members = tokens.map((token, index) => {
    if (token.startsWith('\\')) return token === '\\b' ? '\\x08' : translateEscape(token, ascii);
    const joinsTwo = token === '-' && index > rangeEnd + 1 && index < tokens.length - 1;
    if (!joinsTwo || isSet(tokens[index - 1]) || isSet(tokens[index + 1])) return literal(token);
    rangeEnd = index + 1;
    return token;
  });
  return `${opening}${members.join('')}]`;
}

/** A `RegExp` that matches where Python's `re.match` would. Throws a `SyntaxError` for a pattern it cannot read. */
export function compilePythonPattern(pattern: string): RegExp {
  const [prefix = '', flags = ''] = /^\(\?([aimsux]+)\)/.exec(pattern) ?? [];
  const has = (flag: string): boolean => flags.includes(flag);
  const plain: Record<string, string> = {
    '.': has('s') ? '[^]' : '[^\\n]',
    '^': has('m') ? '(?<![^\\n])' : START,
    $: has('m') ? '(?![^\\n])' : `(?=\\n?${END})`,
    '{': '\\{',
    '}': '\\}',
    ']': '\\]',
  };
  let inComment = false;
  const source = pattern.slice(prefix.length).replace(TOKEN, (token) => {
    if (has('x')) {
      inComment = token === '#' || (inComment && token !== '\n');
      if (inComment || !token.trim()) return '';
    }
    if (token.length === 1) return plain[token] ?? token;
    if (token.startsWith('\\')) return translateEscape(token, has('a'));
    if (token.startsWith('[')) return translateClass(token, has('a'));
    return token
      .replace(/^\(\?#[^]*/, '')
      .replace(/^\(\?P=(\w+)\)/, '\\k<$1>')
      .replace('(?P<', '(?<')
      .replace('{,', '{0,');
  });
  // Node 20 mishandles a quantified `[^]` under the `v` flag.
  return new RegExp(source.replaceAll('[^]', '[\\s\\S]'), has('i') ? 'viy' : 'vy');
}
