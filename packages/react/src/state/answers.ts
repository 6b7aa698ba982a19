// What a raw value amounts to once blank rows, blank objects and untouched checkboxes are accounted for.
import type { DataField, ListField, Path } from '@formwork/spec';
import { defaultValue, isArray, setOwn } from '@formwork/spec/internal';
import type { Problem } from '../widget.ts';
import { isPlain, isSame, own, type Values } from './data.ts';
import { RuleResult, OpaqueValue } from './raw-value.ts';
import { escapeName } from './names.ts';

export interface Unreadable {
  field: DataField;
  path: Path;
  problems: readonly Problem[];
}

/** Stands in for an unreadable entry: it counts as an answer, and no type accepts it. */
const UNREADABLE = Symbol('unreadable');

const isEmpty = (rawValue: unknown): boolean =>
  rawValue === undefined || rawValue === null || (typeof rawValue === 'string' && !rawValue.trim());

export function hasAnswer(field: DataField, rawValue: unknown, countUnticked = false): boolean {
  if (rawValue instanceof RuleResult || field.logic?.compute) return false;
  if (field.kind === 'list' && isArray(rawValue)) {
    return (
      (rawValue.length === 0 && countUnticked) || rawValue.some((row) => hasAnswer(field.item, row, countUnticked))
    );
  }
  if (field.kind === 'object' && isPlain(rawValue) && !field.scope.pending) {
    for (const [name, member] of field.scope.members) {
      if (hasAnswer(member, rawValue[escapeName(name)], countUnticked)) return true;
    }
    return false;
  }
  if (field.kind === 'value' && field.fieldType.isBlank?.(rawValue)) return false;
  return !isEmpty(rawValue) && (countUnticked || field.kind !== 'value' || rawValue !== field.fieldType.untouched);
}

function lacksRequired(field: DataField, rawValue: unknown): boolean {
  if (rawValue instanceof RuleResult) return false;
  if (field.kind === 'value') return field.required && field.fieldType.untouched === undefined && isEmpty(rawValue);
  if (field.kind === 'list') return rowsOf(field, rawValue).some((row) => lacksRequired(field.item, row));
  return [...field.scope.members].some(([name, member]) => {
    return (member.required || member.kind === 'value') && lacksRequired(member, own(rawValue, escapeName(name)));
  });
}

function hasOnlyDefaults(field: DataField, rawValue: unknown, defaults: unknown): boolean {
  if (field.kind !== 'object' || field.scope.pending) return !hasAnswer(field, rawValue) || isSame(rawValue, defaults);
  return [...field.scope.members].every(([name, member]) =>
    hasOnlyDefaults(member, own(rawValue, escapeName(name)), own(defaults, name)),
  );
}

/** An optional object or list with nothing in it requires nothing. Unticked boxes and defaults alone do not count. */
export function isEmptyOptional(field: DataField, rawValue: unknown): boolean {
  if (field.kind === 'value' || field.required || (field.kind === 'object' && field.implied)) return false;
  // Rows that a rule asks for are there, filled in or not.
  if (field.logic?.rowsFrom && isArray(rawValue) && rawValue.length > 0) return false;
  if (!hasAnswer(field, rawValue)) return !hasAnswer(field, rawValue, true) || lacksRequired(field, rawValue);
  return (
    field.kind === 'object' &&
    isPlain(rawValue) &&
    lacksRequired(field, rawValue) &&
    hasOnlyDefaults(field, rawValue, defaultValue(field))
  );
}

/** A list always shows its minimum number of rows, whether or not the raw value has them. */
export function rowsOf(field: ListField, rawValue: unknown): unknown[] {
  const rows = isArray(rawValue) ? rawValue : [];
  return Array.from({ length: Math.max(rows.length, field.size.min) }, (_, index) => rows[index] ?? null);
}

/** Entries that a widget could not read are added to `unreadable` or, without it, left out. */
export function toAnswer(field: DataField, rawValue: unknown, path: Path, unreadable?: Unreadable[]): unknown {
  if (rawValue instanceof OpaqueValue) {
    if (rawValue.problems.length === 0) return rawValue.value;
    unreadable?.push({ field, path: [...path], problems: rawValue.problems });
    return unreadable && UNREADABLE;
  }
  if (field.kind === 'value')
    return isEmpty(rawValue) ? (field.required ? field.fieldType.untouched : undefined) : rawValue;

  const isWellFormed = field.kind === 'list' ? isArray(rawValue) : isPlain(rawValue) && !field.scope.pending;
  if (!isWellFormed && !isEmpty(rawValue)) return rawValue;
  const wasSentEmpty = isWellFormed && Object.keys(rawValue as object).length === 0;
  if (wasSentEmpty && !field.required && field.kind === 'list') return [];
  if (isEmptyOptional(field, rawValue)) return wasSentEmpty ? {} : undefined;

  const answerAt = (key: string | number, part: DataField, rawPart: unknown): unknown => {
    path.push(key);
    const answer = toAnswer(part, rawPart, path, unreadable);
    path.pop();
    return answer;
  };
  if (field.kind === 'list')
    return rowsOf(field, rawValue).map((row, index) => answerAt(index, field.item, row) ?? null);
  const answers: Values = {};
  for (const [name, member] of field.scope.members) {
    const answer = answerAt(name, member, own(rawValue, escapeName(name)));
    if (answer !== undefined) setOwn<unknown>(answers, name, answer);
  }
  return answers;
}
