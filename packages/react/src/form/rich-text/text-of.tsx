import type { Text } from '@formwork/spec';
import type { ReactNode } from 'react';
import type { FormContextValue } from '../../hooks/context.ts';
import type { FieldState } from '../../state/field-state.ts';

/** One of a field's texts, to be shown. It stays a string unless it is Markdown and has some. */
export function textOf(state: FieldState, written: Text | undefined, form: FormContextValue): ReactNode {
  const text = form.text(written);
  return state.field.markdown && /[*_`[\\\n]|\{\{/.test(text) ? <form.RichText {...{ state, text }} /> : text;
}
