import { ACCESS, type Access, describeNeeds } from '../access/table.ts';
import type { Route } from '../http/route.ts';

export const pathParameters = ({ path }: Route): string[] =>
  Array.from(path.matchAll(/\{(\w+)\}/g), ([, name = '']) => name);

export function permissionNote({ id }: Route): string {
  const { needs, toCreate }: Access = ACCESS[id];
  if (needs.length === 0) return 'Open to everyone.';
  return `Needs ${describeNeeds(needs)}.${toCreate ? ` To create, it needs ${describeNeeds(toCreate)} instead.` : ''}`;
}
