import type { FormSpec, Json } from '@formwork/spec';
import { getOwn } from '@formwork/spec/internal';
import { exportable, isSecret } from '../models/secrets.ts';
import type { Format } from './format.ts';

/** A spreadsheet would run such text as a formula. A leading apostrophe keeps it text. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

function cell(value: Json | undefined): string {
  if (value === undefined || value === null) return '';
  const text = typeof value === 'string' ? (FORMULA.test(value) ? `'${value}` : value) : JSON.stringify(value);
  // Semicolons and tabs are quoted too, since some spreadsheets split on them.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const line = (values: (Json | undefined)[]): string => `${values.map(cell).join(',')}\r\n`;

/**
 * One column for the id, and one for each top-level field. Nested values are JSON text. Where a JSON Schema has
 * variants or further properties, a last column holds those.
 */
export function csvFormat(spec: FormSpec): Format {
  const shown = [...spec.root.scope.members.values()].filter((field) => !isSecret(field)).map(({ name }) => name);
  const names = spec.adapter ? shown.filter((name) => !name.startsWith('$')) : shown;
  const hasOthers = names.length < shown.length;
  return {
    open: `\uFEFF${line(['id', ...names, ...(hasOthers ? ['…'] : [])])}`,
    separator: '',
    write(id, stored) {
      const record = exportable(spec, stored);
      const others = hasOthers
        ? [Object.fromEntries(Object.entries(record).filter(([name]) => !names.includes(name)))]
        : [];
      return line([id, ...names.map((name) => getOwn(record, name)), ...others]);
    },
    close: () => '',
  };
}
