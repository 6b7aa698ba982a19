import type { Path } from '@formwork/spec';
import { childOf } from '@formwork/spec/internal';
import type { FieldState } from './field-state.ts';

/** A field's name, names and row numbers joined by dots, or a path. */
export type FieldName = string | Readonly<Path>;

/** The deepest field along a path, and what is left of the path. */
export function locate(root: FieldState, path: Readonly<Path>): [FieldState, Path] {
  let state = root;
  for (const [at, key] of path.entries()) {
    const child = childOf(state, key);
    if (!child) return [state, path.slice(at)];
    state = child;
  }
  return [state, []];
}

/** A field whose whole name has a dot in it wins over the path. */
export const pathOf = (root: FieldState, name: FieldName): Readonly<Path> =>
  typeof name !== 'string' ? name : childOf(root, name) ? [name] : name.split('.');

export function findState(root: FieldState, name: FieldName): FieldState | undefined {
  const [state, rest] = locate(root, pathOf(root, name));
  if (rest.length === 0) return state;
  // Groups and annotations are on no path, but may have names.
  return rest.length === 1 ? state.children.find(({ field }) => field.name === rest[0]) : undefined;
}
