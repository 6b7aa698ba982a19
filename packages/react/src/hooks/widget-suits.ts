import type { Size, ValueField } from '@formwork/spec';
import { offerOf } from './choice-options.ts';

type Name = 'radio' | 'select' | 'checkboxes' | 'search' | 'slider' | 'stars' | 'scale' | 'radiogrid' | 'ranklist';

const hasChoices = (field: ValueField): boolean =>
  offerOf(field).choices.length > 0 && !field.fieldType.rows && !field.fieldType.isRanked;
const isRating = (field: ValueField): boolean => field.fieldType.defaultWidget === 'marks';
const offersOne = (field: ValueField): boolean => hasChoices(field) && !offerOf(field).isMultiple;

/** Which fields each widget can enter. Give one to your own widget of that name, as its `suits`. */
export const widgetSuits: Readonly<Record<Name, (field: ValueField) => boolean>> = {
  radio: offersOne,
  select: offersOne,
  checkboxes: (field) => hasChoices(field) && offerOf(field).isMultiple,
  search: (field) => hasChoices(field) || offerOf(field).model !== undefined,
  // Stars are counted, so they start at one.
  stars: (field) => isRating(field) && (field.options as Size).min === 1,
  scale: isRating,
  radiogrid: (field) => field.fieldType.rows !== undefined,
  ranklist: (field) => field.fieldType.isRanked === true,
  slider({ options }) {
    const { min, max } = (options ?? {}) as Partial<Size>;
    return Number.isFinite(min) && Number.isFinite(max);
  },
};
