import type { Choice, JsonObject, ValueField } from '@formwork/spec';
import { choicesOf, isArray, recognize, relationOf } from '@formwork/spec/internal';

/** What a field offers, by its type's traits. */
export interface Offer {
  choices: readonly Choice[];
  /** The model whose records it offers instead. */
  model: string | undefined;
  isMultiple: boolean;
  /** For the source that searches the model. */
  params?: JsonObject;
  /** Text of one's own is an answer too. */
  hasOther: boolean;
}

interface Listed {
  other?: unknown;
  values?: Set<unknown>;
}

const offers = new WeakMap<ValueField, Offer>();

export function offerOf(field: ValueField): Offer {
  let offer = offers.get(field);
  if (!offer) {
    // A plugin's options may have an `other` of their own, but not the built-in types' set of values beside it.
    const { other, values } = (field.options ?? {}) as Listed;
    const hasOther = other === true && values instanceof Set;
    offer = {
      choices: choicesOf(field),
      model: relationOf(field),
      isMultiple: field.fieldType.ownsSize === true,
      hasOther,
    };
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

/** The choice's value that text would be stored as, though it was typed under "Other": `3` for "3". */
export function codeOf(field: ValueField, text: unknown): unknown {
  return offerOf(field).hasOther ? recognize(text, { values: (field.options as Required<Listed>).values }) : undefined;
}

/** Whether a value is what someone typed under "Other". A choice that a rule has taken off offer is not. */
export const isOwnAnswer = (field: ValueField, value: unknown): value is string =>
  offerOf(field).hasOther && typeof value === 'string' && codeOf(field, value) === undefined;

export const valuesOf = (value: unknown): unknown[] =>
  isArray(value) ? value : value === undefined || value === '' ? [] : [value];

/** A choice's key in the markup. Plain text stays as autofill expects it. */
export const keyOf = (value: unknown): string =>
  typeof value === 'string' && !value.startsWith('=') ? value : `=${JSON.stringify(value)}`;
