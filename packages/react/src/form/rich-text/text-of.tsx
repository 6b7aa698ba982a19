import { markdownToText } from '@formwork/spec/internal';
import type { ReactNode } from 'react';
import type { FieldState } from '../../state/field-state.ts';
import { extrasModule } from '../extras-module.ts';

const RichText = extrasModule.component(
  (module) => module.RichText,
  ({ text }) => markdownToText(text),
);

/** One of a field's texts, to be shown. It stays a string unless it is Markdown and has some. */
export function textOf(state: FieldState, text: string): ReactNode {
  return state.field.markdown && /[*_`[\\\n]|\{\{/.test(text) ? <RichText {...{ state, text }} /> : text;
}
