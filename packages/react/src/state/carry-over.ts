import type { DataField, FormSpec } from '@formwork/spec';
import { childOf, isPassword, validateField } from '@formwork/spec/internal';
import { rowsOf } from './answers.ts';
import { isPlain, own, type Values } from './data.ts';
import { fromRaw, OpaqueValue, otherKeysOf, toRaw } from './raw-value.ts';
import type { FieldState } from './field-state.ts';
import { escapeName } from './names.ts';
import type { FormStore } from './store.ts';

/** At any depth, since a JSON field would show a whole object or list. */
function holdsPassword(field: DataField): boolean {
  if (field.kind === 'value') return isPassword(field);
  if (field.kind === 'list') return holdsPassword(field.item);
  // A model may hold itself, so it is not looked into.
  return field.model !== undefined || [...field.scope.members.values()].some(holdsPassword);
}

/** What is left of a value once the parts that a field cannot take are gone. `was` is the field it was entered in. */
function fitted(spec: FormSpec, field: DataField, value: unknown, was?: DataField): unknown {
  if (value === undefined || value === null) return undefined;
  if (field.kind === 'list') {
    const wasItem = was?.kind === 'list' ? was.item : was;
    const rows: unknown[] = Array.isArray(value) ? value : [value];
    return rows.map((row) => fitted(spec, field.item, row, wasItem) ?? null);
  }
  if (field.kind === 'object') {
    if (!isPlain(value) || field.scope.pending) return isPlain(value) ? value : undefined;
    const members = was?.kind === 'object' ? was.scope.members : undefined;
    const entries = Array.from(field.scope.members, ([name, member]) => [
      name,
      fitted(spec, member, own(value, name), members?.get(name)),
    ]);
    const others =
      was?.kind === 'object' ? otherKeysOf(was, value).filter(([name]) => !field.scope.members.has(name)) : [];
    return Object.fromEntries([...entries.filter(([, part]) => part !== undefined), ...others]);
  }
  // What was typed behind dots must not reappear in the open.
  if (was && holdsPassword(was) && !isPassword(field)) return undefined;
  // In the same kind of control, even a wrong answer is worth keeping: its author can fix it.
  if (was?.type === field.type && was.kind === 'value') return value;
  if (value instanceof OpaqueValue) return undefined;
  const result = validateField(spec, { field, path: [] }, value);
  return result.ok ? result.value : undefined;
}

/** A raw value for `field` that starts as `start`, and keeps what was entered in `state` wherever it still fits. */
export function carryOver(
  store: FormStore,
  state: FieldState | undefined,
  spec: FormSpec,
  field: DataField,
  start: unknown,
): unknown {
  if (!state?.holdsEdits) return start;
  const was = state.field as DataField;
  // What was typed in a row is laid over the rows of a record that arrives, and does not take their place.
  if (field.kind === 'list' && was.kind === 'list' && !state.isEdited) {
    const rows = rowsOf(field, start);
    const length = Math.max(rows.length, state.children.findLastIndex((row) => row.holdsEdits) + 1);
    return Array.from(
      { length },
      (_, row) => carryOver(store, state.children[row], spec, field.item, rows[row]) ?? null,
    );
  }
  if (field.kind !== 'object' || was.kind !== 'object' || state.isEdited) {
    return toRaw(field, fitted(spec, field, fromRaw(was, store.read(state), true), was));
  }
  const rawValue: Values = Object.fromEntries(otherKeysOf(field, start));
  for (const [name, member] of field.scope.members) {
    const key = escapeName(name);
    const part = carryOver(store, childOf(state, name), spec, member, own(start, key));
    if (part !== undefined) rawValue[key] = part;
  }
  return rawValue;
}

/** Marks what was carried over as entered, so that it survives the next change too. */
export function inheritEdits(from: FieldState, to: FieldState): void {
  if (!from.holdsEdits) return;
  if (from.isEdited || (from.field.kind === 'list' && to.field.kind !== 'object')) to.markEdited();
  if (from.showsErrors) to.showErrors();
  const names = from.field.kind === 'object' ? [...from.field.scope.members.keys()] : [];
  for (const name of names) {
    const [before, after] = [childOf(from, name), childOf(to, name)];
    if (before && after) inheritEdits(before, after);
  }
}
