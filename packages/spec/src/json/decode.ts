// Windows-1252 at 0x80–0x9F. Some Node releases decode that range as Latin-1's control characters.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** JSON starts with an ASCII character, so a zero beside it gives UTF-16 away even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

/** What Western text never looks like: a run of non-ASCII bytes, an unassigned byte, or UTF-8 among the rest. */
const OTHER_ENCODING = /\P{ASCII}{4}|[\x81\x8D\x8F\x90\x9D]|Ã[\xA0-\xBF]|â€/u;

function decodeWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9F]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
  const doubt = text.search(OTHER_ENCODING);
  if (doubt < 0) return text;
  const line = text.slice(0, doubt).split('\n').length;
  throw new SyntaxError(`The file is not UTF-8, and line ${line} does not read as Windows-1252. Save it as UTF-8`);
}

export function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== 'utf-8' || bytes[0] === 0xef) {
      throw new SyntaxError(`The file starts as ${encoding.toUpperCase()}, but is cut short or damaged`);
    }
    text = decodeWindows1252(bytes);
  }
  if (text.includes('\0')) throw new SyntaxError('The file is not text in UTF-8, UTF-16 or Windows-1252');
  return text;
}
