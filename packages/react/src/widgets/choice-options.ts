import type { Choice, Size, ValueField } from '@formwork/spec';
import { isArray } from '@formwork/spec/internal';
import { asText } from './as-text.ts';

/** The options that enums, choices and relations have in common. Only a field of several values has a size. */
export interface ChoiceOptions {
  choices?: Choice[];
  model?: string;
  size?: Size;
}

export type ChoiceField = ValueField<ChoiceOptions | undefined>;

export const optionsOf = (field: ValueField): ChoiceOptions => field.options ?? {};

export const valuesOf = (value: unknown): unknown[] =>
  isArray(value) ? value : value === undefined || value === '' ? [] : [value];

/** The field's choices, and any loaded value that is not among them: it must be seen to be changed. */
export function choicesFor(field: ChoiceField, value: unknown): Choice[] {
  const { choices = [] } = optionsOf(field);
  const strays = valuesOf(value).filter((picked) => !choices.some((choice) => choice.value === picked));
  return strays.length > 0
    ? [...choices, ...strays.map((stray) => ({ value: stray as string, label: asText(stray) }))]
    : choices;
}

export function offersOne(field: ValueField): boolean {
  const { choices, size } = optionsOf(field);
  return Boolean(choices?.length) && !size;
}
