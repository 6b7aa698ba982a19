import type { Problem } from '../widget.ts';
import { asText } from './as-text.ts';

const marks = new Map([['en', '.']]);

/** Digits are shown as 0–9 in every locale, so the mark is the one that goes with those. */
function decimalMark(locale: string): string {
  let mark = marks.get(locale);
  if (!mark) marks.set(locale, (mark = (1.5).toLocaleString(locale, { numberingSystem: 'latn' }).charAt(1)));
  return mark;
}

export function formatNumber(value: unknown, locale: string): string {
  return typeof value === 'number' ? String(value).replace('.', decimalMark(locale)) : asText(value);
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
