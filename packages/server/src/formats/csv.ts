import type { FormSpec, Json } from '@formwork/spec';
import { getOwn } from '@formwork/spec/internal';
import { exportable, isSecret } from '../models/secrets.ts';
import { csvCell } from './csv-cell.ts';
import type { Format } from './format.ts';

const line = (values: (Json | undefined)[]): string => `${values.map(csvCell).join(',')}\r\n`;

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
