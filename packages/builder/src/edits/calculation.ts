// The few formulas that can be made by ticking fields.
import { printName } from '@formwork/spec/formula';
import {
  contextOf,
  type DataNode,
  dataNodeOf,
  kindOf,
  type Outline,
  type OutlineField,
  resolveName,
} from '@formwork/spec/inspect';
import { ancestry, innermostItem } from './data-nodes.ts';
import { isSet } from './json.ts';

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

/** The numbers in a node. `outer` leads to it. */
function operandsIn(node: DataNode, outer: DataNode[]): Operand[] {
  const [nodes, item] = [[...outer, node], innermostItem(node)];
  if (item.members.size > 0) return [...item.members.values()].flatMap((member) => operandsIn(member, nodes));
  if (kindOf(item.value) !== 'number' || !node.field) return [];
  const name = printName(nodes.map(({ value }) => value.name));
  return [
    { name, line: nodes.flatMap(({ field }) => field ?? []), field: node.field, isMany: nodes.some((one) => one.item) },
  ];
}

/** The numbers that a field in `container` can name, by scope, nearest first. */
export function operandsByScope(outline: Outline, container: OutlineField | undefined): Operand[][] {
  if (container?.kind === 'group') return operandsByScope(outline, container.parent);
  const scope = innermostItem(dataNodeOf(outline, container) as DataNode);
  const context = { ...contextOf(outline, undefined, 'compute'), scope };
  const around = ancestry(scope);
  function isReached(member: DataNode): boolean {
    const meaning = resolveName(context, member.value.name, true);
    return typeof meaning === 'object' && meaning.node === member && !around.includes(member);
  }
  return around
    .filter(({ value }) => value.kind === 'object')
    .toReversed()
    .map(({ members }) => [...members.values()].filter(isReached).flatMap((member) => operandsIn(member, [])));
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
