import type { Choice, ValueField } from '@formwork/spec';
import { choicesOf, isArray, relationOf } from '@formwork/spec/internal';

/** What a field offers, by its type's traits. */
export interface Offer {
  choices: readonly Choice[];
  /** The model whose records it offers instead. */
  model: string | undefined;
  isMultiple: boolean;
}

const offers = new WeakMap<ValueField, Offer>();

export function offerOf(field: ValueField): Offer {
  let offer = offers.get(field);
  if (!offer) {
    offer = { choices: choicesOf(field), model: relationOf(field), isMultiple: field.fieldType.ownsSize === true };
    offers.set(field, offer);
  }
  return offer;
}

export const valuesOf = (value: unknown): unknown[] =>
  isArray(value) ? value : value === undefined || value === '' ? [] : [value];
