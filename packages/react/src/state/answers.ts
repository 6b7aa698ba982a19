// What a draft amounts to once blank rows, blank objects and untouched checkboxes are accounted for.
import type { DataField, ListField, Path } from '@formwork/spec';
import { defaultValue, isArray } from '@formwork/spec/internal';
import type { Problem } from '../widget.ts';
import { isPlain, isSame, own } from './data.ts';
import { Derived, Sealed } from './draft.ts';
import { escapeName } from './names.ts';

export interface Unreadable {
  field: DataField;
  path: Path;
  problems: readonly Problem[];
}

/** Stands in for an unreadable entry: it counts as an answer, and no type accepts it. */
const UNREADABLE = Symbol('unreadable');

const isEmpty = (draft: unknown): boolean =>
  draft === undefined || draft === null || (typeof draft === 'string' && !draft.trim());

export function hasAnswer(field: DataField, draft: unknown, countUnticked = false): boolean {
  if (draft instanceof Derived) return false;
  if (field.kind === 'list' && isArray(draft)) {
    return (draft.length === 0 && countUnticked) || draft.some((row) => hasAnswer(field.item, row, countUnticked));
  }
  if (field.kind === 'object' && isPlain(draft) && !field.scope.pending) {
    for (const [name, member] of field.scope.members) {
      if (hasAnswer(member, draft[escapeName(name)], countUnticked)) return true;
    }
    return false;
  }
  return !isEmpty(draft) && (countUnticked || field.kind !== 'value' || draft !== field.fieldType.untouched);
}

function lacksRequired(field: DataField, draft: unknown): boolean {
  if (draft instanceof Derived) return false;
  if (field.kind === 'value') return field.required && field.fieldType.untouched === undefined && isEmpty(draft);
  if (field.kind === 'list') return rowsOf(field, draft).some((row) => lacksRequired(field.item, row));
  return [...field.scope.members].some(([name, member]) => {
    return (member.required || member.kind === 'value') && lacksRequired(member, own(draft, escapeName(name)));
  });
}

function hasOnlyDefaults(field: DataField, draft: unknown, defaults: unknown): boolean {
  if (field.kind !== 'object' || field.scope.pending) return !hasAnswer(field, draft) || isSame(draft, defaults);
  return [...field.scope.members].every(([name, member]) =>
    hasOnlyDefaults(member, own(draft, escapeName(name)), own(defaults, name)),
  );
}

/** An optional object or list with nothing in it asks for nothing. Nor do unticked boxes or defaults alone wake it. */
export function isDormant(field: DataField, draft: unknown): boolean {
  if (field.kind === 'value' || field.required || (field.kind === 'object' && field.implied)) return false;
  if (!hasAnswer(field, draft)) return !hasAnswer(field, draft, true) || lacksRequired(field, draft);
  return (
    field.kind === 'object' &&
    isPlain(draft) &&
    lacksRequired(field, draft) &&
    hasOnlyDefaults(field, draft, defaultValue(field))
  );
}

/** A list always shows its minimum number of rows, whether or not the draft has them. */
export function rowsOf(field: ListField, draft: unknown): unknown[] {
  const rows = isArray(draft) ? draft : [];
  return Array.from({ length: Math.max(rows.length, field.size.min) }, (_, index) => rows[index] ?? null);
}

/** Entries that a widget could not read are added to `unreadable` or, without it, left out. */
export function toAnswer(field: DataField, draft: unknown, path: Path, unreadable?: Unreadable[]): unknown {
  if (draft instanceof Sealed) {
    if (draft.problems.length === 0) return draft.value;
    unreadable?.push({ field, path: [...path], problems: draft.problems });
    return unreadable && UNREADABLE;
  }
  if (field.kind === 'value') return isEmpty(draft) ? (field.required ? field.fieldType.untouched : undefined) : draft;

  const isWellFormed = field.kind === 'list' ? isArray(draft) : isPlain(draft) && !field.scope.pending;
  if (!isWellFormed && !isEmpty(draft)) return draft;
  const wasSentEmpty = isWellFormed && Object.keys(draft as object).length === 0;
  if (wasSentEmpty && !field.required && field.kind === 'list') return [];
  if (isDormant(field, draft)) return wasSentEmpty ? {} : undefined;

  const answerAt = (key: string | number, part: DataField, partDraft: unknown): unknown => {
    path.push(key);
    const answer = toAnswer(part, partDraft, path, unreadable);
    path.pop();
    return answer;
  };
  if (field.kind === 'list') return rowsOf(field, draft).map((row, index) => answerAt(index, field.item, row) ?? null);
  const entries = Array.from(field.scope.members, ([name, member]) => [
    name,
    answerAt(name, member, own(draft, escapeName(name))),
  ]);
  return Object.fromEntries(entries.filter(([, answer]) => answer !== undefined));
}
