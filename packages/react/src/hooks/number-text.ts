import { type NumberFormat, roundTo, toAscii } from '@formwork/spec/internal';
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

/** For a result, which is read and not typed. A year has no separator, but an amount of money has. */
export const formatResult = (value: number, locale: string, { decimals, currency }: NumberFormat): string =>
  (decimals === undefined ? value : roundTo(value, decimals)).toLocaleString(locale, {
    numberingSystem: 'latn',
    useGrouping: currency ? 'always' : 'min2',
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals ?? 20,
  });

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

/** "€12", "-€12" and "12 kg" are plain numbers in a box that has that sign beside it. */
export function withoutAffixes(text: string, affixes: readonly string[]): string {
  return affixes.reduce((rest, affix) => {
    const [, sign = '', unsigned = ''] = /^([-+−–]?)\s*([^]*)/.exec(rest.trim()) ?? [];
    if (!affix || unsigned === affix) return rest;
    if (unsigned.startsWith(affix)) return sign + unsigned.slice(affix.length).trim();
    return unsigned.endsWith(affix) ? sign + unsigned.slice(0, -affix.length) : rest;
  }, text);
}

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}([\s'’٬.,])(?:\d{2,3}\1)*\d{3}$/;

/** Long text is left as text, so that the type can refuse it rather than have it rounded here. */
function toNumber(text: string): number | string {
  return DECIMAL.test(text) && text.length <= 15 && !/e/i.test(text) ? Number(text) || 0 : text;
}

/** Reads a number as the locale writes it. What is no number at all is passed on, for the type to refuse. */
export function readNumber(
  typed: string,
  locale: string,
  maxDecimals = Infinity,
): { value?: number | string; problem?: Problem } {
  const mark = decimalMark(locale);
  const other = mark === ',' ? '.' : ',';
  const text = toAscii(typed);
  if (!text) return {};

  const [whole = '', decimals, excess] = text.replace('٫', mark).split(mark);
  const separator = GROUPED.exec(whole)?.[1];
  if (separator && excess === undefined) {
    const digits = whole.replaceAll(separator, '');
    // "1,234" is a thousand in some countries and about one in others, unless the field has no third decimal.
    if (separator === other && decimals === undefined && digits.length === whole.length - 1 && maxDecimals > 2) {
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
