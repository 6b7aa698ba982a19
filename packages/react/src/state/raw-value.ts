// A raw value is one as react-hook-form holds it: unchecked, with escaped names, and `null` for a cleared control
// that has a default, since `undefined` there would bring the default back.
import type { DataField, ObjectField } from '@formwork/spec';
import { isArray } from '@formwork/spec/internal';
import type { Problem } from '../widget.ts';
import { isPlain, own, type Values } from './data.ts';
import { escapeName } from './names.ts';

/** Holds what must not pass through react-hook-form as plain data. It copies plain data, but leaves instances alone. */
export class OpaqueValue {
  readonly value: unknown;
  readonly entry: unknown;
  readonly problems: readonly Problem[];

  constructor(value: unknown, entry?: unknown, problems: readonly Problem[] = []) {
    this.value = value;
    this.entry = entry;
    this.problems = problems;
  }
}

/** Stands for what a rule decided, rather than what was entered. It never counts as an answer. */
export class RuleResult extends OpaqueValue {}

/** react-hook-form's copying loses a key called `__proto__`. */
function hasProtoKey(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return (
    depth > 200 ||
    Object.hasOwn(value, '__proto__') ||
    Object.values(value).some((part) => hasProtoKey(part, depth + 1))
  );
}

/** A host's form may hold a field under its own name or its escaped one. */
export function memberOf(values: unknown, name: string): unknown {
  const value = own(values, escapeName(name));
  return value === undefined ? own(values, name) : value;
}

/** What an object holds that the definition does not describe, such as a row's id. It stays with the object. */
export function otherKeysOf({ scope: { members } }: ObjectField, values: unknown): [string, unknown][] {
  const others = isPlain(values) ? Object.keys(values).filter((key) => !members.has(key)) : [];
  const escaped = others.length > 0 ? new Set(Array.from(members.keys(), escapeName)) : undefined;
  return others.flatMap((key) =>
    escaped?.has(key) || own(values, key) === undefined ? [] : [[key, own(values, key)]],
  );
}

/** Takes a value as a record has it, or one that is raw already. */
export function toRaw(field: DataField, value: unknown): unknown {
  if (field.kind === 'list' && isArray(value)) return value.map((row) => toRaw(field.item, row));
  if (field.kind === 'object' && isPlain(value) && !field.scope.pending) {
    const rawValue: Values = Object.fromEntries(otherKeysOf(field, value));
    for (const [name, member] of field.scope.members) {
      const given = memberOf(value, name);
      if (given !== undefined) rawValue[escapeName(name)] = toRaw(member, given);
    }
    return rawValue;
  }
  return !(value instanceof OpaqueValue) && hasProtoKey(value) ? new OpaqueValue(value) : (value ?? null);
}

/** The reverse of `toRaw`. With `keepUnfinished`, entries such as half a date survive the trip back. */
export function fromRaw(field: DataField, rawValue: unknown, keepUnfinished = false): unknown {
  if (rawValue instanceof OpaqueValue)
    return keepUnfinished && rawValue.problems.length > 0 ? rawValue : rawValue.value;
  if (field.kind === 'list' && isArray(rawValue))
    return Array.from(rawValue, (row) => fromRaw(field.item, row, keepUnfinished) ?? null);
  if (field.kind !== 'object' || !isPlain(rawValue) || field.scope.pending) return rawValue ?? undefined;
  const entries = Array.from(field.scope.members, ([name, member]) => [
    name,
    fromRaw(member, rawValue[escapeName(name)], keepUnfinished),
  ]);
  return Object.fromEntries([...entries.filter(([, value]) => value !== undefined), ...otherKeysOf(field, rawValue)]);
}
