export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

/** True for `{…}`, and false for arrays, dates, maps and the like. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return value.constructor === Object || Object.prototype.toString.call(value) === '[object Object]';
}

export const isArray: (value: unknown) => value is unknown[] = Array.isArray;

/** Reads a key without finding `constructor` or `toString` on the prototype. */
export function getOwn<Value>(record: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Writes a key, `__proto__` included, as ordinary data. */
export function setOwn<Value>(record: Record<string, Value>, key: string, value: Value): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

/** A deep copy of JSON data. Jest's jsdom has no `structuredClone`. */
export function cloneJson<Value>(value: Value): Value {
  if (isArray(value)) return value.map(cloneJson) as Value;
  if (!isRecord(value)) return value;
  const copy = {};
  for (const key of Object.keys(value)) setOwn<unknown>(copy, key, cloneJson(value[key]));
  return copy as Value;
}
