// From a form's fields to the entries of a draft, and back.
import type { ValueField } from '@formwork/spec';
import { fileRulesOf, holdsData, isArray, validateField } from '@formwork/spec/internal';
import { type DraftEntry, isSensitive } from '@formwork/spec/internal/drafts';
import { isPlain, type Values } from '../data.ts';
import { fromRaw, OpaqueValue, otherKeysOf } from '../raw-value.ts';
import type { FieldState } from '../field-state.ts';
import { locate } from '../locate.ts';
import { setRowCount, setExpanded } from '../rows.ts';
import type { FormStore } from '../store.ts';
import { reportUnsent, unsentIn } from './draft-files.ts';

/** By itself, or as part of a list or an object that is filled from something sensitive. */
const holdsSensitive = (state: FieldState): boolean =>
  [state, ...state.ancestors].some(({ field }) => holdsData(field) && isSensitive(field));

/** Such as "12,50" in a number's box. It comes back as text, with its error, rather than vanish. */
const unreadText = ({ field, rawValue }: FieldState): string | undefined =>
  field.kind === 'value' &&
  field.fieldType.scale === 'number' &&
  rawValue instanceof OpaqueValue &&
  typeof rawValue.entry === 'string'
    ? rawValue.entry
    : undefined;

export function entriesOf(store: FormStore, state = store.root, isWithinEdit = false): DraftEntry[] {
  const { field, path, children } = state;
  // Rows have no identity but their place, which may differ by the next visit, so a list is saved whole.
  const isEdited = isWithinEdit || (field.kind === 'list' ? state.holdsEdits : state.isEdited);
  if (field.logic?.compute) return [];
  if (field.logic?.defaultFrom && store.followers?.isFollowing(state))
    return isWithinEdit ? [{ path, type: field.type, follows: true }] : [];
  if (field.kind === 'value') {
    // Saved as cleared, or a row that has moved would get the password of the row that was loaded in its place.
    if (holdsSensitive(state)) return isWithinEdit ? [{ path, type: field.type }] : [];
    const unsent = fileRulesOf(field) ? unsentIn(state) : undefined;
    return isEdited
      ? [{ path, type: field.type, value: fromRaw(field, state.rawValue) ?? unreadText(state), unsent }]
      : [];
  }
  const inside = children.flatMap((child) => entriesOf(store, child, isEdited));
  const others = field.kind === 'object' && isEdited && state.parent ? otherKeysOf(field, store.read(state)) : [];
  if (others.length > 0) inside.push({ path, type: field.type, others: Object.fromEntries(others) });
  const hasShape = field.kind === 'list' || (field.kind === 'object' && field.folded);
  return hasShape && (isEdited || inside.length > 0)
    ? [{ path, type: field.type, count: children.length }, ...inside]
    : inside;
}

function restoreValue(
  store: FormStore,
  state: FieldState,
  field: ValueField,
  { type, value, unsent }: DraftEntry,
): void {
  const result = validateField(store.spec, { field, path: [] }, value);
  // In the same kind of control, even a wrong answer is worth keeping, unless it is a choice that has gone.
  const isKept = type === field.type && (result.ok || result.issues[0]?.code !== 'not_choice');
  if (isKept) store.change(state, value);
  else if (result.ok && value !== undefined) store.change(state, result.value);
  if (isArray(unsent) && fileRulesOf(field)) reportUnsent(store, state, unsent);
}

function setOtherKeys(store: FormStore, state: FieldState, others: Values): void {
  const { field } = state;
  if (field.kind !== 'object' || field.scope.pending || state.isUnexpanded) return;
  const rawValue = { ...(store.read(state) as Values | undefined) };
  const [before, after] = [otherKeysOf(field, rawValue), otherKeysOf(field, others)];
  if (before.length + after.length === 0) return;
  for (const [key] of before) delete rawValue[key];
  store.write(state, { ...rawValue, ...Object.fromEntries(after) }, () => {});
}

/** A read-only value is the host's to give, except where it must stay with a row that may have moved. */
const isInMovableRow = ({ ancestors }: FieldState): boolean =>
  ancestors.some(({ field }) => field.kind === 'list' && !field.readOnly);

/** Enters what still fits. Gives back the entries of models that have not loaded yet. */
export function restore(store: FormStore, entries: readonly DraftEntry[]): DraftEntry[] {
  return entries.filter((entry) => {
    const [state, rest] = locate(store.root, entry.path);
    const { field } = state;
    const { count } = entry;
    if (rest.length > 0) return field.kind === 'object' && field.scope.pending;
    if (field.readOnly && !isInMovableRow(state)) return false;
    if (entry.follows) {
      // A row that was loaded in its place may have had an answer here.
      if (holdsData(field) && !store.followers?.isFollowing(state)) store.change(state, undefined);
      state.walk((part) => part.reset());
      store.followers?.restart(state, 'restore');
      return false;
    }
    if (typeof count !== 'number') {
      if (isPlain(entry.others)) setOtherKeys(store, state, entry.others);
      if (field.kind === 'value' && (!holdsSensitive(state) || entry.value === undefined))
        restoreValue(store, state, field, entry);
      return false;
    }
    if ('folded' in field && field.folded && state.isUnexpanded === count > 0) setExpanded(store, state, count > 0);
    if (field.kind !== 'list' || state.isUnexpanded) return false;
    // Another tab may have saved a higher number for `rowsFrom`.
    const wanted = Math.max(count, state.verdicts.rowCount ?? 0);
    setRowCount(store, state, Math.min(wanted, field.size.max, store.spec.limits.entries));
    state.walk((part) => setOtherKeys(store, part, {}));
    return false;
  });
}
