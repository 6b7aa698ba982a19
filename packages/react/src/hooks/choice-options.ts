import type { Choice, JsonObject, ValueField } from '@formwork/spec';
import { choicesOf, isArray, relationOf } from '@formwork/spec/internal';

/** What a field offers, by its type's traits. */
export interface Offer {
  choices: readonly Choice[];
  /** The model whose records it offers instead. */
  model: string | undefined;
  isMultiple: boolean;
  /** For the source that searches the model. */
  params?: JsonObject;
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

/** A copy of a field that offers only `choices`. */
export function withOffer(field: ValueField<object>, choices: readonly Choice[], params?: JsonObject): ValueField {
  const offer = offerOf(field);
  const copy = { ...field, options: choices === offer.choices ? field.options : { ...field.options, choices } };
  offers.set(copy, { ...offer, choices, params });
  return copy;
}

export const valuesOf = (value: unknown): unknown[] =>
  isArray(value) ? value : value === undefined || value === '' ? [] : [value];
