import type { DataField, FormSpec, Json } from '@formwork/spec';
import { isSecret, itemOf } from '@formwork/spec/inspect';
import { fileRulesOf, getOwn } from '@formwork/spec/internal';
import { withZipPaths } from './zip-paths.ts';
import { exportable } from '../records/secrets.ts';
import { csvCell } from './csv-cell.ts';
import type { Format } from './format.ts';
import { freeName, TIMES, timeText } from './meta.ts';

const line = (values: (Json | undefined)[]): string => `${values.map(csvCell).join(',')}\r\n`;

function columnsOf({ root, style }: Pick<FormSpec, 'root' | 'style'>): { names: string[]; hasOthers: boolean } {
  const shown = [...root.scope.members.values()].filter((field) => !isSecret(field)).map(({ name }) => name);
  const names = style === 'json-schema' ? shown.filter((name) => !name.startsWith('$')) : shown;
  return { names, hasOthers: names.length < shown.length };
}

function holdsFiles(field: DataField): boolean {
  const item = itemOf(field);
  return item.kind === 'value' && fileRulesOf(item) !== undefined;
}

/** Several files' paths get a line each. No path has a line break of its own. */
const asLines = (value: Json | undefined): Json | undefined =>
  Array.isArray(value) && value.every((path) => typeof path === 'string') ? value.join('\n') : value;

/**
 * One column for the id, and one for each top-level field. Nested values are JSON text, and a file is its path in
 * the zip. Where a JSON Schema has variants or further properties, a last column holds those.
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
    const withFiles = new Set([...spec.root.scope.members.values()].filter(holdsFiles).map(({ name }) => name));
    return (meta, stored) => {
      const record = exportable(spec, withZipPaths(spec, meta, stored));
      const others = hasOthers
        ? [Object.fromEntries(Object.entries(record).filter(([name]) => !hasColumn.has(name)))]
        : [];
      const times = hasMeta ? TIMES.map((time) => timeText(meta[time])) : [];
      const cells = names.map((name) => (withFiles.has(name) ? asLines(getOwn(record, name)) : getOwn(record, name)));
      return line([meta.id, ...times, ...cells, ...others]);
    };
  },
  close: () => '',
};
