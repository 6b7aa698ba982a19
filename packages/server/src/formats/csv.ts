import type { FormSpec, Json } from '@formwork/spec';
import { getOwn } from '@formwork/spec/internal';
import { exportable, isSecret } from '../records/secrets.ts';
import { csvCell } from './csv-cell.ts';
import type { Format } from './format.ts';
import { freeName, TIMES, timeText } from './meta.ts';

const line = (values: (Json | undefined)[]): string => `${values.map(csvCell).join(',')}\r\n`;

function columnsOf({ root, style }: Pick<FormSpec, 'root' | 'style'>): { names: string[]; hasOthers: boolean } {
  const shown = [...root.scope.members.values()].filter((field) => !isSecret(field)).map(({ name }) => name);
  const names = style === 'json-schema' ? shown.filter((name) => !name.startsWith('$')) : shown;
  return { names, hasOthers: names.length < shown.length };
}

/**
 * One column for the id, and one for each top-level field. Nested values are JSON text. Where a JSON Schema has
 * variants or further properties, a last column holds those.
 */
export const csvFormat: Format = {
  name: 'csv',
  open(outline, hasMeta) {
    const { names, hasOthers } = columnsOf(outline);
    const times = hasMeta ? TIMES.map((time) => freeName(time, (name) => names.includes(name))) : [];
    return `\uFEFF${line(['id', ...times, ...names, ...(hasOthers ? ['…'] : [])])}`;
  },
  separator: '',
  writer(spec, hasMeta) {
    const { names, hasOthers } = columnsOf(spec);
    const hasColumn = new Set(names);
    return (meta, stored) => {
      const record = exportable(spec, stored);
      const others = hasOthers
        ? [Object.fromEntries(Object.entries(record).filter(([name]) => !hasColumn.has(name)))]
        : [];
      const times = hasMeta ? TIMES.map((time) => timeText(meta[time])) : [];
      return line([meta.id, ...times, ...names.map((name) => getOwn(record, name)), ...others]);
    };
  },
  close: () => '',
};
