// A condition as rows, and back.
import type { Choice } from '@formwork/spec';
import { type Formula, parseFormula, printFormula } from '@formwork/spec/formula';
import { type NameContext, resolveName } from '@formwork/spec/inspect';
import { type Operator, OPERATORS, takesValue } from './operators.ts';
import type { Subject } from './subjects.ts';
import type { ValueKind } from './traits.ts';

type Value = Choice['value'];

export interface Row {
  key: number;
  /** The subject's name. */
  subject?: string;
  operator?: Operator;
  /** What is in the box, or the choices that are picked. */
  entry: string | readonly Value[];
  /** The row as the author wrote it, or as it was when last finished. It stands until the row is finished again. */
  source?: string;
}

export interface Rows {
  joiner: 'and' | 'or';
  rows: readonly Row[];
}

export type InputKind = 'text' | 'number' | 'date' | 'datetime' | 'time' | 'choice' | 'several';

export function inputFor(operator: Operator | undefined, kind: ValueKind): InputKind | undefined {
  if (!operator || !takesValue(operator)) return undefined;
  if (operator.takes) return operator.takes === 'count' ? 'number' : 'several';
  return kind === 'choices' ? 'choice' : (kind as InputKind);
}

const SHAPES: Partial<Record<InputKind, RegExp>> = {
  text: /^[^\r\n]+$/,
  date: /^\d{4}-\d\d-\d\d$/,
  datetime: /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/,
  time: /^\d\d:\d\d:\d\d$/,
};

const printValue = (value: Value): string => printFormula({ kind: 'literal', value, start: 0, end: 0 });

function printEntry(entry: Row['entry'], input: InputKind): string | undefined {
  if (entry.length === 0) return undefined;
  if (typeof entry !== 'string')
    return input === 'several' ? `[${entry.map(printValue).join(', ')}]` : entry.map(printValue)[0];
  // Parsing refuses digits that a number would lose.
  if (input === 'number')
    return Number.isFinite(Number(entry)) && parseFormula(entry).ok ? String(Number(entry)) : undefined;
  const text = input !== 'text' && /(?:^|T)\d\d:\d\d$/.test(entry) ? `${entry}:00` : entry;
  return SHAPES[input]?.test(text) ? printValue(text) : undefined;
}

/** Nothing for a row that is not finished. */
export function printRow({ operator, entry }: Row, subject: Subject | undefined): string | undefined {
  if (!subject || !operator) return undefined;
  const input = inputFor(operator, subject.traits().kind);
  const value = input ? printEntry(entry, input) : '';
  return value === undefined
    ? undefined
    : operator.patterns[0]?.replace(/[FV]/g, (slot) => (slot === 'F' ? subject.name : value));
}

export const printRows = ({ joiner, rows }: Rows): string =>
  rows.flatMap(({ source }) => source ?? []).join(` ${joiner} `);

function partsOf(node: Formula): [shape: string, parts: Formula[]] {
  if (node.kind === 'call') return [`${node.name.toLowerCase()}()`, node.args];
  if (node.kind === 'prefix') return [node.operator, [node.operand]];
  if (node.kind !== 'chain') return [`${node.kind} ${printFormula(node)}`, []];
  return [node.rest.map(([operator]) => operator).join(' '), [node.first, ...node.rest.map(([, operand]) => operand)]];
}

function matches(pattern: Formula, node: Formula, slots: Map<string, Formula>): boolean {
  if (pattern.kind === 'name') return !!slots.set(printFormula(pattern), node);
  const [[shape, wanted], [found, parts]] = [partsOf(pattern), partsOf(node)];
  if (shape !== found || wanted.length !== parts.length) return false;
  return wanted.every((part, index) => parts[index] && matches(part, parts[index], slots));
}

function valueOf(node: Formula): Value | undefined {
  if (node.kind === 'literal') return node.value;
  const positive = node.kind === 'prefix' && node.operator === '-' ? valueOf(node.operand) : undefined;
  return typeof positive === 'number' ? -positive : undefined;
}

/** Nothing where the input could not show the value just as it is. */
function entryOf(node: Formula, input: InputKind): Row['entry'] | undefined {
  if (input === 'several') {
    const values = node.kind === 'list' ? node.items.map(valueOf) : [];
    return values.length > 0 && values.every((value) => value !== undefined) ? values : undefined;
  }
  const value = valueOf(node);
  if (input === 'choice') return value === undefined ? undefined : [value];
  if (input === 'number') return typeof value === 'number' ? String(value) : undefined;
  return typeof value === 'string' && SHAPES[input]?.test(value) ? value : undefined;
}

function subjectOf(node: Formula | undefined, subjects: readonly Subject[], context: NameContext): Subject | undefined {
  if (node?.kind !== 'name') return undefined;
  const meaning = resolveName(context, node.steps.map(({ name }) => name).join('.'), node.steps[0]?.isBraced);
  if (typeof meaning !== 'object' || meaning.rows.size > 0) return undefined;
  return subjects.find(
    ({ node: one, part = '', isColumn }) => one === meaning.node && part === meaning.tail.join('.') && !isColumn,
  );
}

function readRow(node: Formula, subjects: readonly Subject[], context: NameContext): Omit<Row, 'key'> | undefined {
  for (const operator of OPERATORS) {
    for (const pattern of operator.patterns.map(parseFormula)) {
      const slots = new Map<string, Formula>();
      const subject =
        pattern.ok && matches(pattern.formula, node, slots) && subjectOf(slots.get('F'), subjects, context);
      if (!subject || !operator.kinds.includes(subject.traits().kind)) continue;
      const [input, value] = [inputFor(operator, subject.traits().kind), slots.get('V')];
      const entry = input && value ? entryOf(value, input) : '';
      if (entry !== undefined) return { subject: subject.name, operator, entry };
    }
  }
  return undefined;
}

/** Rows that say all that the formula says, or else nothing. */
export function readRows(text: string, subjects: readonly Subject[], context: NameContext): Rows | undefined {
  if (!text.trim()) return { joiner: 'and', rows: [] };
  const parsed = parseFormula(text);
  if (!parsed.ok) return undefined;
  const [shape, parts] = partsOf(parsed.formula);
  const joiner = /^(?:and|or)\b(?!\()/.exec(shape)?.[0] as Rows['joiner'] | undefined;
  const rows: Row[] = [];
  for (const node of joiner ? parts : [parsed.formula]) {
    const row = readRow(node, subjects, context);
    if (!row) return undefined;
    rows.push({ ...row, key: rows.length, source: text.slice(node.start, node.end) });
  }
  return { joiner: joiner ?? 'and', rows };
}
