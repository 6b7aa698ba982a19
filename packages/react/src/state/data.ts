import type { Path } from '@formwork/spec';
import { isArray } from '@formwork/spec/internal';

export type Values = Record<string, unknown>;

export function isPlain(value: unknown): value is Values {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

export const own = (values: unknown, key: string): unknown =>
  isPlain(values) && Object.hasOwn(values, key) ? values[key] : undefined;

/** Past this depth, data is refused anyway; stopping there keeps a cycle from overflowing the stack. */
const MAX_DEPTH = 1000;

/** Plain data and bytes by content, anything else by identity. */
export function isSame(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || depth > MAX_DEPTH) return false;
  if (isArray(a) && isArray(b)) return a.length === b.length && a.every((entry, at) => isSame(entry, b[at], depth + 1));
  if (a instanceof Uint8Array && b instanceof Uint8Array) return isSame([...a], [...b]);
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isSame(a[key], b[key], depth + 1))
  );
}

/** A copy with one part replaced. */
export function withValueAt(whole: unknown, [key, ...rest]: Readonly<Path>, value: unknown): unknown {
  if (key === undefined) return value;
  if (!isArray(whole) && (isPlain(whole) || typeof key === 'string')) {
    return { ...(isPlain(whole) && whole), [key]: withValueAt(own(whole, String(key)), rest, value) };
  }
  const rows = isArray(whole) ? [...whole] : [];
  rows[Number(key)] = withValueAt(rows[Number(key)], rest, value);
  return rows;
}

/** The rows of a mapping are its keys, so their order counts too. */
export const isSameInOrder = (a: unknown, b: unknown): boolean =>
  isSame(a, b) && (!isPlain(a) || isSame(Object.keys(a), Object.keys(b as object)));
