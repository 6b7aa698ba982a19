/** A list or a plain object. An instance of a class may differ in what cannot be seen. */
const isData = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (Array.isArray(value) || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype));

/** Equal as JSON. A database may hand keys back in another order. */
export function isSameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isData(a) || !isData(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  const keysOf = (object: Record<string, unknown>): string[] =>
    Object.keys(object).filter((key) => object[key] !== undefined);
  const keys = keysOf(left);
  return keys.length === keysOf(right).length && keys.every((key) => isSameJson(left[key], right[key]));
}
