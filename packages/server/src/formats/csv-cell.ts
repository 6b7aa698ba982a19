import type { Json } from '@formwork/spec';

/** A spreadsheet would run such text as a formula. A leading apostrophe keeps it text. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

const NUMBER = String.raw` *-?\d+(?:[.,]\d+)?`;
const NUMBERS_TO_LINE_END = String.raw`${NUMBER}(?:[;\t]${NUMBER}){0,100}(?:[\r\n]|$)`;

/**
 * A spreadsheet that splits on semicolons or tabs does not see our quotes, which open in the middle of its cells. For
 * it, a cell also begins after each of those and after a line break. Negative numbers alone are harmless there.
 */
const INNER_FORMULA = new RegExp(
  String.raw`[;\t\r\n](?=(?:"|[^\S\t\r\n])*[=+\-@＝＋－＠])(?!${NUMBERS_TO_LINE_END})`,
  'g',
);

/** A value as one cell that is no formula, whichever separator the file is opened with. */
export function csvCell(value: Json | undefined): string {
  if (value === undefined || value === null) return '';
  const whole = typeof value === 'string' ? (FORMULA.test(value) ? `'${value}` : value) : JSON.stringify(value);
  const text = whole.replace(INNER_FORMULA, "$&'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
