import type { ValueField } from '../tree.ts';

/** A password, by its type or by its widget. */
export const isPassword = ({ fieldType, widget }: ValueField): boolean =>
  fieldType.secret === true || widget === 'password';
