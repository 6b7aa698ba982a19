import type { Translator } from '@formwork/spec';
import type { FieldState } from '../../state/field-state.ts';

export function labelOf(state: FieldState, { text, message }: Translator): string {
  const label = text(state.field.label);
  return state.isRow ? message('row_label', { label, number: state.index + 1 }) : label;
}
