import type { Translator } from '@formwork/spec';
import { plainLabel } from '@formwork/spec/internal';
import type { FieldState } from '../../state/field-state.ts';

export function labelOf(state: FieldState, translator: Translator): string {
  const label = plainLabel(state.field, translator);
  return state.isRow ? translator.message('row_label', { label, number: state.index + 1 }) : label;
}
