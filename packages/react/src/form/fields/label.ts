import { plainLabel } from '@formwork/spec/internal';
import type { FormContextValue } from '../../hooks/context.ts';
import type { FieldState } from '../../state/field-state.ts';

/** The form's tools, with a `text` that fills in one field's live values. */
export const toolsFor = (state: FieldState, form: FormContextValue): FormContextValue =>
  form.store.reactions?.rules.translatorAt(state, form) ?? form;

export function labelOf(state: FieldState, form: FormContextValue): string {
  const label = plainLabel(state.field, toolsFor(state, form));
  return state.isRow ? form.message('row_label', { label, number: state.index + 1 }) : label;
}
