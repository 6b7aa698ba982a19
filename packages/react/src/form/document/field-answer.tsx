import type { DataField, ValueField } from '@formwork/spec';
import { isArray, isPassword } from '@formwork/spec/internal';
import type { ReactNode } from 'react';
import { offerOf } from '../../hooks/choice-options.ts';
import { FormContext, type FormContextValue, useFormInternals } from '../../hooks/context.ts';
import { LazyModule } from '../../hooks/lazy-module.tsx';
import { holdsFiles } from '../../hooks/use-files.ts';
import { toAnswer } from '../../state/answers.ts';
import { isPlain } from '../../state/data.ts';
import type { FieldState } from '../../state/field-state.ts';
import { framingOf } from '../fields/frame-props.ts';
import { toolsFor } from '../fields/label.ts';
import { ValueView } from './value-view.tsx';

export const fileAnswerModule = new LazyModule(() => import('./file-answer.tsx'));
const FileAnswer = fileAnswerModule.component((module) => module.FileAnswer);

/** As code, `[]` is an answer like any other. An object that is always there shows its fields. */
function isBlank(field: DataField, value: unknown): boolean {
  if (value === undefined || value === null) return true;
  const showsEmpty =
    field.kind === 'value'
      ? field.fieldType.display === 'code' && !field.fieldType.ownsSize
      : field.kind === 'object' && field.implied;
  return !showsEmpty && (isArray(value) || isPlain(value)) && Object.keys(value).length === 0;
}

/** A shape, and a type that does not say how it reads, are shown by their widgets. */
function readsAsText(field: ValueField, { widgets }: FormContextValue): boolean {
  const { fieldType } = field;
  const { choices, model } = offerOf(field);
  if (isPassword(field) || !widgets[field.type]) return true;
  if (fieldType.geometry) return false;
  return (
    ['toText', 'toEntries', 'display'].some((trait) => trait in fieldType) || choices.length > 0 || model !== undefined
  );
}

/** A field as a line of a document. `children` is the field as a form draws it, for where that shows it better. */
export function FieldAnswer({ state, children }: { state: FieldState; children: ReactNode }): ReactNode {
  const form = useFormInternals();
  const { Answer } = form.components;
  const field = state.field as DataField;
  const single = field.kind === 'list' ? field.item : field;
  const value = toAnswer(field, form.store.readWithRules(state), []);
  const line = (content: ReactNode, given?: unknown): ReactNode => (
    <Answer {...framingOf(state, form, 'label', false)} field={field} value={given}>
      <FormContext.Provider value={toolsFor(state, form)}>{content}</FormContext.Provider>
    </Answer>
  );
  if (isBlank(field, value)) return line(form.message('unanswered'));
  if (single.kind === 'value' && holdsFiles(single) && !isPassword(single))
    return field === single ? line(<FileAnswer state={state} />, value) : children;
  if (single.kind !== 'value' || !readsAsText(single, form)) return children;

  const shown = isPassword(single) ? undefined : value;
  if (field === single || !isArray(value)) return line(<ValueView field={single} value={value} />, shown);
  const rows = value.map((row, index) => (
    <li key={state.children[index]?.id}>
      <ValueView field={single} value={row} />
    </li>
  ));
  return line(<ul>{rows}</ul>, shown);
}
