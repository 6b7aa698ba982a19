import type { Problem } from '../widget.ts';
import { asText } from './as-text.ts';

const marks = new Map([['en', '.']]);

/** Digits are shown as 0–9 in every locale, so the mark is the one that goes with those. */
function decimalMark(locale: string): string {
  let mark = marks.get(locale);
  if (!mark) marks.set(locale, (mark = (1.5).toLocaleString(locale, { numberingSystem: 'latn' }).charAt(1)));
  return mark;
}

/** Zeros are added to make up `decimals`. Nothing is rounded away, since what is shown is what is sent. */
export function formatNumber(value: unknown, locale: string, decimals = 0): string {
  if (typeof value !== 'number') return asText(value);
  const [whole = '', fraction = ''] = String(value).split('.');
  const places = /e/.test(whole + fraction) ? fraction : fraction.padEnd(decimals, '0');
  return places ? whole + decimalMark(locale) + places : whole;
}

const signs = new Map<string, { sign: string; isFirst: boolean }>();

export function currencySign(currency: string, locale: string): { sign: string; isFirst: boolean } {
  const key = currency + locale;
  let found = signs.get(key);
  if (!found) {
    const parts = new Intl.NumberFormat(locale, { style: 'currency', currency }).formatToParts(1);
    const placeOf = (wanted: string): number => parts.findIndex(({ type }) => type === wanted);
    const place = placeOf('currency');
    signs.set(key, (found = { sign: parts[place]?.value ?? currency, isFirst: place < placeOf('integer') }));
  }
  return found;
}

/** "€12" and "12 kg" are 12 in a box that has that sign beside it. */
export function withoutAffixes(text: string, { before, after }: { before: string; after: string }): string {
  return [before, after].reduce((rest, affix) => {
    const trimmed = rest.trim();
    if (!affix || trimmed === affix) return rest;
    return trimmed.startsWith(affix)
      ? trimmed.slice(affix.length)
      : trimmed.endsWith(affix)
        ? trimmed.slice(0, -affix.length)
        : rest;
  }, text);
}

/** Unicode keeps every script's digits in a run from 0 to 9. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return (code - zero) % 10;
}

/** ASCII digits and signs, from whatever a keyboard, an IME or a spreadsheet gave. */
export function toAscii(text: string): string {
  return text
    .replace(/[\uFF01-\uFF5E]/g, (char) => char.normalize('NFKC'))
    .replace(/\p{Nd}/gu, (digit) => String(digitValue(digit)))
    .replace(/\p{Cf}/gu, '')
    .replace('−', '-')
    .trim();
}

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}([\s'’٬.,])(?:\d{2,3}\1)*\d{3}$/;

/** Long text is left as text, so that the type can refuse it rather than have it rounded here. */
function toNumber(text: string): number | string {
  return DECIMAL.test(text) && text.length <= 15 && !/e/i.test(text) ? Number(text) || 0 : text;
}

/** Reads a number as the locale writes it. What is no number at all is passed on, for the type to refuse. */
export function readNumber(typed: string, locale: string): { value?: number | string; problem?: Problem } {
  const mark = decimalMark(locale);
  const other = mark === ',' ? '.' : ',';
  const text = toAscii(typed);
  if (!text) return {};

  const [whole = '', decimals, excess] = text.replace('٫', mark).split(mark);
  const separator = GROUPED.exec(whole)?.[1];
  if (separator && excess === undefined) {
    const digits = whole.replaceAll(separator, '');
    // "1,234" is a thousand in some countries and about one in others.
    if (separator === other && decimals === undefined && digits.length === whole.length - 1) {
      return { problem: { code: 'ambiguous_number', params: { whole: digits, fraction: text.replace(other, mark) } } };
    }
    return { value: toNumber(`${digits}.${decimals ?? ''}`) };
  }
  if (mark === '.' && DECIMAL.test(text.replace(',', '.')) && text.includes(',')) {
    return { problem: { code: 'decimal_mark', params: { example: text.replace(',', '.') } } };
  }
  // Many keypads offer only a dot, so one is taken as the decimal mark everywhere.
  return { value: toNumber(text.replace(/[,٫]/, '.')) };
}
