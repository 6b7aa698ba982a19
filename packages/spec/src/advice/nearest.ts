import { closestMatch } from 'leven';
import { itemOf, type Surroundings } from '../logic/names.ts';
import type { DataField } from '../tree.ts';
import type { FieldType } from '../types/field-type.ts';

const MAX_CANDIDATES = 200;

export function nearest(word: string, among: Iterable<string>): string | undefined {
  const names = [...among];
  const sameLetters = names.find((name) => name.toLowerCase() === word.toLowerCase());
  return sameLetters ?? closestMatch(word, names.slice(0, MAX_CANDIDATES), { maxDistance: 2 });
}

function membersOf(field: DataField | undefined): DataField[] {
  const item = field && itemOf(field);
  return item?.kind === 'object' ? [...item.scope.members.values()] : [];
}

function pathAmong(fields: DataField[], [head = '', ...rest]: string[]): string | undefined {
  if (/^\d+$/.test(head) && rest.length > 0) return `${head}.${pathAmong(fields, rest) ?? rest.join('.')}`;
  const names = fields.map(({ name }) => name);
  const whole = nearest([head, ...rest].join('.'), names);
  const start = rest.length > 0 ? nearest(head, names) : undefined;
  const inner = start && pathAmong(membersOf(fields[names.indexOf(start)]), rest);
  return inner ? `${start}.${inner}` : (whole ?? start);
}

const fieldsAround = (around: Surroundings | undefined): DataField[] =>
  around ? [...around.scope.members.values(), ...fieldsAround(around.outer)] : [];

export const nearestPath = (
  path: string[],
  within: (DataField | undefined)[],
  around?: Surroundings,
): string | undefined => pathAmong([...within.flatMap(membersOf), ...fieldsAround(around)], path);

export function nearestType(word: string, types: ReadonlyMap<string, FieldType>): string | undefined {
  const [names, lower] = [[...types.keys()], word.toLowerCase()];
  const begun = names.find((name) => lower.startsWith(name));
  return types.get(closestMatch(lower, names, { maxDistance: 2 }) ?? begun ?? closestMatch(word, names) ?? '')?.name;
}
