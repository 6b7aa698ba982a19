// A cell is written from its attributes on, since only its sheet knows where it will stand.
import { DAY_MS } from '../../records/local-time.ts';

/** Places in the `cellXfs` of `parts.ts`. */
export const STYLES = { header: 1, date: 2, time: 3, integer: 4, quoted: 5 };

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };
const NOT_XML = String.raw`\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF\p{Surrogate}`;
/** What XML cannot hold is spelt `_x0001_`, so text that looks like that has its own `_` spelt so. LibreOffice 7 takes even `_x1_`. */
const SPECIAL = new RegExp(String.raw`[&<>"\r${NOT_XML}]|_(?=[xX][\da-fA-F]{1,4}[_${NOT_XML}])`, 'gu');

export const escapeXml = (text: string): string =>
  text.replace(
    SPECIAL,
    (mark) => ENTITIES[mark] ?? `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );

/** Never a formula. Text that looks like one is marked, so that it stays text even when its cell is edited. */
export function textCell(text: string, style = /^[=+\-@]/.test(text) ? STYLES.quoted : 0): string {
  return `${style ? ` s="${style}"` : ''} t="inlineStr"><is><t xml:space="preserve">${escapeXml(text)}</t></is></c>`;
}

export const booleanCell = (value: boolean): string => ` t="b"><v>${Number(value)}</v></c>`;

/** Excel shows long whole numbers with an exponent unless told not to, and would turn a sixteenth digit into a zero. */
export function numberCell(value: number): string {
  const isLong = Number.isInteger(value) && Math.abs(value) >= 1e11;
  if (isLong && Number(value.toPrecision(15)) !== value) return textCell(String(value));
  return `${isLong && Math.abs(value) < 1e21 ? ` s="${STYLES.integer}"` : ''}><v>${value}</v></c>`;
}

const DAY_ZERO = Date.UTC(1899, 11, 30);
/** Excel has no earlier year, and gives 1900 a 29 February that other programs do not. */
const [FIRST_DAY, END] = [Date.UTC(1900, 2, 1), Date.UTC(10_000, 0, 1)];

/** `clock` is a local time, as if it were UTC. It gives nothing for one that Excel cannot hold. */
export function dateCell(clock: number, hasTime: boolean): string | undefined {
  if (clock < FIRST_DAY || clock >= END) return undefined;
  return ` s="${hasTime ? STYLES.time : STYLES.date}"><v>${(clock - DAY_ZERO) / DAY_MS}</v></c>`;
}

export function columnName(index: number): string {
  return (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** Stands for a row's number. No cell has it, since `escapeXml` spells it out. */
export const ROW_NUMBER = '\0';

export function rowOf(cells: (string | undefined)[]): string {
  let xml = `<row r="${ROW_NUMBER}">`;
  for (const [index, cell] of cells.entries()) if (cell) xml += `<c r="${columnName(index)}${ROW_NUMBER}"${cell}`;
  return `${xml}</row>`;
}
