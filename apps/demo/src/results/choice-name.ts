import type { Choice, ValueField } from '@formwork/spec';
import { inEnglish } from '../definitions.ts';
import { lineOf } from './answer-text.ts';

/** A boolean's choices have no labels of their own, so they read as its answers do. */
export const choiceName = (field: ValueField, { value, label }: Choice): string =>
  typeof value === 'boolean' && label === String(value) ? lineOf(field, value) : inEnglish(label) || String(value);
