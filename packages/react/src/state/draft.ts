// A draft is a value as react-hook-form holds it: with escaped names, and `null` for a cleared control, since
// writing `undefined` there would bring a default back.
import type { DataField } from '@formwork/spec';
import { isArray } from '@formwork/spec/internal';
import type { Problem } from '../widget.ts';
import { isPlain, own, type Values } from './data.ts';
import { escapeName } from './names.ts';

/** Holds what must not pass through react-hook-form as plain data. It copies plain data, but leaves instances alone. */
export class Sealed {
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
export class Derived extends Sealed {}

/** Its copying loses a key called `__proto__`. */
function hasProtoKey(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return (
    depth > 200 ||
    Object.hasOwn(value, '__proto__') ||
    Object.values(value).some((part) => hasProtoKey(part, depth + 1))
  );
}

export function toDraft(field: DataField, value: unknown): unknown {
  if (field.kind === 'list' && isArray(value)) return value.map((row) => toDraft(field.item, row));
  if (field.kind === 'object' && isPlain(value) && !field.scope.pending) {
    const draft: Values = {};
    for (const [name, member] of field.scope.members) {
      const given = own(value, name);
      if (given !== undefined) draft[escapeName(name)] = toDraft(member, given);
    }
    return draft;
  }
  return !(value instanceof Sealed) && hasProtoKey(value) ? new Sealed(value) : (value ?? null);
}

/** The reverse of `toDraft`. With `keepSeals`, unfinished entries survive the trip back. */
export function fromDraft(field: DataField, draft: unknown, keepSeals = false): unknown {
  if (draft instanceof Sealed) return keepSeals && draft.problems.length > 0 ? draft : draft.value;
  if (field.kind === 'list' && isArray(draft))
    return Array.from(draft, (row) => fromDraft(field.item, row, keepSeals) ?? null);
  if (field.kind !== 'object' || !isPlain(draft) || field.scope.pending) return draft ?? undefined;
  const entries = Array.from(field.scope.members, ([name, member]) => [
    name,
    fromDraft(member, draft[escapeName(name)], keepSeals),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
