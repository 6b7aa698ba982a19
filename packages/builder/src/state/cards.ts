// The outline as the canvas shows it: a card for each field, with a list and its item as one.
import type { Translator } from '@formwork/spec';
import { labelFromName, type Outline, type OutlineField } from '@formwork/spec/inspect';
import { isSet, isText } from '../edits/index.ts';

export const cardOf = (field: OutlineField): OutlineField =>
  field.isItem && field.parent ? cardOf(field.parent) : field;

export const cardAround = ({ parent }: OutlineField): OutlineField | undefined => parent && cardOf(parent);

export function cardsIn(container: OutlineField): readonly OutlineField[] {
  const [first] = container.children;
  return first?.isItem ? cardsIn(first) : container.children;
}

export const siblingsOf = (outline: Outline, field: OutlineField): readonly OutlineField[] =>
  field.parent?.children ?? outline.fields;

export const isStep = (outline: Outline, field: OutlineField | undefined): boolean =>
  outline.isPaged && field?.kind === 'group' && !field.parent;

export const isOn = (value: unknown): boolean => value === true || value === 'true';

export const textOf = (written: unknown, { text }: Pick<Translator, 'text'>): string =>
  isText(written) ? text(written) : '';

export const labelOf = (field: OutlineField, translator: Pick<Translator, 'text'>): string =>
  textOf(field.properties.label, translator) || labelFromName(field.name);

export const isRequired = (outline: Pick<Outline, 'style'>, { properties }: OutlineField): boolean =>
  isSet(properties.required) ? isOn(properties.required) : outline.style === 'daybed';
