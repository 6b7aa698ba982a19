// A definition names other models by id, and an id can pass to someone else.
import type { Model, Trust } from '../storage/model.ts';

/** Whether `named` is the model that the author meant: it has the origin that it had then, or is the author's own. */
export function isSameModel({ readers, origins }: Trust, named: Model): boolean {
  // Models and definitions from schema 1 both have no origin.
  const [, expected = ''] = origins.find(([id]) => id === named.id) ?? [];
  return named.origin === expected || readers.includes(named.origin);
}

export const canRead = (readers: readonly string[], { permissions }: Model): boolean =>
  readers.some((identifier) => permissions[identifier]?.includes('read_definition'));
