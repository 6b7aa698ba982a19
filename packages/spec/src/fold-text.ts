/**
 * What people leave out when they type: accents, the vowel marks of Hebrew, Arabic and Syriac, tatweel, and what
 * cannot be seen. Other marks stay, since in Devanagari, Thai or kana they make another word.
 */
const OPTIONAL = /(?=\p{M})[\u0300-\u074F\u0870-\u08FF\u1AB0-\u1AFF\u1DBF-\u1DFF\uFB1D-\uFE2F]|[\u0640\p{DI}]/gu;

/** Each plain spelling, and the letters that Unicode does not take apart into it. */
const PLAIN = Object.entries({
  ae: 'æ',
  b: 'ƀɓ',
  d: 'đðɖɗ',
  e: 'əǝɛ',
  f: 'ƒ',
  g: 'ǥ',
  h: 'ħ',
  i: 'ɨ',
  k: 'ƙĸ',
  l: 'ł',
  n: 'ŋɲ',
  o: 'øɔ',
  oe: 'œ',
  t: 'ŧ',
  th: 'þ',
  u: 'ʉ',
  y: 'ƴ',
  z: 'ƶ',
  "'": '‘’ʻʼ',
  '-': '‐–',
  σ: 'ς',
  ا: 'ٱ',
  ك: 'ک',
  ي: 'ىی',
});
const PLAIN_OF = new Map(PLAIN.flatMap(([plain, letters]) => Array.from(letters, (letter) => [letter, plain])));

const BEYOND_ASCII = /[\u0080-\uFFFF]/;

const foldUnicode = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(OPTIONAL, '')
    // By way of capitals, ẞ and ß become ss, and ı becomes i.
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .replace(/[^ -~]/g, (letter) => PLAIN_OF.get(letter) ?? letter)
    // Put together again, or か would be found in が.
    .normalize('NFC');

/** Text as a search compares it, so that "lodz" finds "Łódź". The server stores the result: a change needs a new index. */
export const foldText = (text: string): string => (BEYOND_ASCII.test(text) ? foldUnicode(text) : text.toLowerCase());
