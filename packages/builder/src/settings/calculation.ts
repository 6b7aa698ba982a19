// The few formulas that can be made by ticking fields.
import type { Outline, OutlineField } from '../edits/index.ts';
import { cardsIn, isSet } from '../state/cards.ts';

const NUMBERS = ['number', 'decimal', 'int', 'range', 'rating'];
const KEYWORD = /^(?:and|or|not|in|true|false|null|this|choice)$/i;

export const OPERATIONS = ['sum', 'product', 'avg'] as const;
export type Operation = (typeof OPERATIONS)[number];

/** A number that a formula can read. */
export interface Operand {
  /** As a formula writes it. */
  name: string;
  /** The objects and lists that lead to it, and then the field. */
  line: OutlineField[];
  field: OutlineField;
  /** It has a value in each row. */
  isMany: boolean;
}

const spell = (name: string): string =>
  /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && !KEYWORD.test(name) ? name : `{${name.replace(/[\\}]/g, '\\$&')}}`;

const membersOf = (fields: readonly OutlineField[]): OutlineField[] =>
  fields.flatMap((field) => (field.kind === 'group' ? membersOf(field.children) : field.name ? [field] : []));

function operandsIn(field: OutlineField, outer: OutlineField[]): Operand[] {
  const line = [...outer, field];
  if (field.fieldsPath) return membersOf(cardsIn(field)).flatMap((member) => operandsIn(member, line));
  if (!NUMBERS.includes((field.children[0] ?? field).fieldType?.name ?? '')) return [];
  const isMany = line.some(({ kind, repeats }) => kind === 'list' || repeats);
  return [{ name: line.map(({ name }) => spell(name)).join('.'), line, field, isMany }];
}

/** The numbers that a field in `container` can name, by scope, nearest first. */
export function operandsByScope(outline: Outline, container: OutlineField | undefined): Operand[][] {
  const around: OutlineField[] = [];
  for (let field = container; field; field = field.parent) around.push(field);
  const scopes = around.filter(({ kind }) => kind === 'object').map(({ children }) => children);
  if (container?.kind === 'list') scopes.unshift(cardsIn(container));
  const taken = new Set<string>();
  return [...scopes, outline.fields].map((fields) =>
    membersOf(fields).flatMap((member) => {
      const isHidden = taken.has(member.name);
      taken.add(member.name);
      return isHidden || around.includes(member) ? [] : operandsIn(member, []);
    }),
  );
}

export function writeCalculation(operation: Operation, names: readonly string[]): string {
  if (names.length === 0) return '0';
  return operation === 'product' ? names.join(' * ') : `${operation}(${names.join(', ')})`;
}

/** Only a formula that would be written again exactly as it is, so that ticking never simplifies one. */
export function readCalculation(written: unknown, operands: readonly Operand[]): [Operation, string[]] | undefined {
  if (written === '0') return ['sum', []];
  if (typeof written !== 'string') return undefined;
  const [, call, inside] = /^(sum|avg)\((.*)\)$/.exec(written) ?? [];
  const names = inside === undefined ? written.split(' * ') : inside.split(', ');
  const isKnown = (name: string): boolean => operands.some((one) => one.name === name && (call || !one.isMany));
  return names.every(isKnown) && new Set(names).size === names.length
    ? [(call ?? 'product') as Operation, names]
    : undefined;
}

/** A guess at what a new total is for: a price times a quantity, or else the sum of the amounts. */
export function firstCalculation(outline: Outline, container: OutlineField | undefined): Record<string, unknown> {
  const [near = []] = operandsByScope(outline, container);
  const isComputed = ({ field }: Operand): boolean => isSet(field.properties.compute);
  const subtotals = near.filter((one) => one.isMany && isComputed(one));
  const entered = near.filter((one) => !isComputed(one) && !subtotals.some(({ line }) => line[0] === one.line[0]));
  const all = [...subtotals, ...entered];
  const money = all.filter(({ field }) => isSet(field.properties.currency));
  const isPriced = all.length === 2 && money.length === 1 && !all.some(({ isMany }) => isMany);
  const names = (isPriced || money.length === 0 ? all : money).map(({ name }) => name);
  return {
    ...(money[0] && { currency: money[0].field.properties.currency }),
    compute: writeCalculation(isPriced ? 'product' : 'sum', names),
  };
}
