// A choice that `choicesWhen` has withdrawn counts as unanswered. It stays in the raw value, to come back when it may.
import { isArray, keepOffered } from '@formwork/spec/internal';
import type { FieldState } from './field-state.ts';

export function onOffer({ verdicts: { isOffered } }: FieldState, value: unknown): unknown {
  return isOffered ? keepOffered(value, isOffered) : value;
}

/** A widget's new value, with the picks that it was not shown. */
export function withUnoffered({ verdicts: { isOffered } }: FieldState, value: unknown, held: unknown): unknown {
  const withdrawn = isOffered && isArray(held) ? held.filter((choice) => !isOffered(choice)) : [];
  return withdrawn.length > 0 ? [...(isArray(value) ? value : []), ...withdrawn] : value;
}
