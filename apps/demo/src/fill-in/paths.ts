import type { Path } from '@formwork/spec';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isSameJson = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

const partOf = (whole: unknown, key: string | number): unknown =>
  typeof whole === 'object' && whole !== null && Object.hasOwn(whole, key) ? Reflect.get(whole, key) : undefined;

export const valueAt = (whole: unknown, path: Path): unknown => path.reduce(partOf, whole);

/** A copy with a value at `path`. Lists and objects on the way are made as needed. */
export function withValueAt(whole: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const part = withValueAt(partOf(whole, key), rest, value);
  if (typeof key === 'string') return { ...(isObject(whole) && whole), [key]: part };
  const rows: unknown[] = Array.isArray(whole) ? whole : [];
  return Array.from({ length: Math.max(rows.length, key + 1) }, (_, row) => (row === key ? part : rows[row]));
}

export interface PathValue {
  path: Path;
  value?: unknown;
}

export const toRecord = (values: readonly PathValue[]): object =>
  values.reduce<object>(
    (record, { path, value }) => (value === undefined ? record : (withValueAt(record, path, value) as object)),
    {},
  );
