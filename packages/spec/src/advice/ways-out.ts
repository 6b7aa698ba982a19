// What to write instead.
import { printFormula } from '../formula/print.ts';
import type { Formula } from '../formula/syntax.ts';
import { choiceRows } from '../logic/columns.ts';
import type { DataField } from '../tree.ts';
import { toDate } from '../types/date.ts';
import { toTime } from '../types/time.ts';
import { entryOf, isList, isMoment, type Kind, kindsOfColumns } from './kinds.ts';

/** A part of a formula. `field` is set for a name that ends at one, or at a row of a matrix. */
export interface Part {
  node: Formula;
  kind: Kind;
  field?: DataField;
}

const MAX_SHOWN = 40;
const EXAMPLES = { date: '2030-12-31', datetime: '2030-12-31 14:30', time: '14:30' };

export function shown({ node }: Part): string {
  const text = printFormula(node);
  return text.length > MAX_SHOWN ? '…' : text;
}

export const columnsOf = (field: DataField): ReadonlyMap<string, Kind> =>
  kindsOfColumns(field, choiceRows(field).values());

export function towardsNumber(part: Part): string {
  const { field, kind } = part;
  const [column] = [...(field ? columnsOf(field) : [])].find(([, cell]) => cell === 'number') ?? [];
  if (column && column !== 'value') return `Use a column such as ${shown(part)}.${column}, or number(…)`;
  if (isMoment(entryOf(kind))) return 'Use dateDiff(…) or dateAdd(…)';
  if (kind === 'boolean') return `Use if(${shown(part)}, 1, 0)`;
  if (!isList(kind)) return 'Use number(…), or concat(…) to join text';
  if (entryOf(kind) === 'boolean') return `To count the yeses, use sum(each(${shown(part)}, if(this, 1, 0)))`;
  return entryOf(kind) === 'number' ? 'Use sum(…), or each(…)' : 'Use count(…), or each(…)';
}

/** The day that `31/12/2029` means, unless it could be two. */
function dayMeant(text: string): string | undefined {
  const [, first = '', second = '', year] = /^(\d\d?)[/.-](\d\d?)[/.-](\d{4})$/.exec(text) ?? [];
  const [a, b] = [first.padStart(2, '0'), second.padStart(2, '0')];
  const [only, other] = new Set([toDate(`${year}-${a}-${b}`), toDate(`${year}-${b}-${a}`)].filter(Boolean));
  return other ? undefined : only;
}

/** For what stands beside a date or a time, and cannot be read as one. */
export function towardsMoment(text: string, kind: keyof typeof EXAMPLES): string {
  if (text === '') return 'Use empty(…)';
  if (/^(?:today|now)$/i.test(text)) return `Use ${text}(), with no quotes`;
  if (kind === 'datetime' && toTime(text)) return "To compare its time of day, use formatDate(…, 'HH:mm')";
  if (kind !== 'time' && /^\d{4}-\d\d-\d\d$/.test(text)) return 'There is no such day';
  const padded = text.trim().replace('.', ':').replace(/^\d:/, '0$&');
  const meant = kind === 'time' ? toTime(padded) && padded : dayMeant(text);
  return `Write it like '${meant ?? EXAMPLES[kind]}'`;
}
