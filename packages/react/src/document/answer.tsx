import type { DataField } from '@formwork/spec';
import { isArray } from '@formwork/spec/internal';
import type { ReactNode } from 'react';
import { labelOf } from '../fields/label.ts';
import { useFormInternals } from '../form/context.ts';
import { frameId } from '../form/focus.ts';
import { toAnswer } from '../state/answers.ts';
import { isPlain } from '../state/data.ts';
import type { FieldState } from '../state/field-state.ts';
import { viewOf } from './views.tsx';

function isBlank({ type }: DataField, value: unknown): boolean {
  const isEmpty = (isArray(value) || isPlain(value)) && Object.keys(value).length === 0;
  return value === undefined || value === null || (isEmpty && type !== 'json' && type !== 'form');
}

/** A field as a line of a document. `children` is the field as a form draws it, for where that shows it better. */
export function Answer({ state, children }: { state: FieldState; children: ReactNode }): ReactNode {
  const form = useFormInternals();
  const field = state.field as DataField;
  const value = toAnswer(field, form.store.readRuled(state), []);
  const line = (content: ReactNode): ReactNode => (
    <dl id={frameId(state.id)} className="formwork-answer" data-field-type={field.type}>
      <dt>{labelOf(state, form)}</dt>
      <dd>{content}</dd>
    </dl>
  );
  if (isBlank(field, value)) return line(<span className="formwork-muted">{form.message('unanswered')}</span>);

  const single = field.kind === 'list' ? field.item : field;
  const view = single.kind === 'value' ? viewOf(single, form) : undefined;
  if (!view) return children;
  if (field === single || !isArray(value)) return line(view(value));
  return line(
    <ul>
      {value.map((row, index) => (
        <li key={state.children[index]?.id}>{view(row)}</li>
      ))}
    </ul>,
  );
}
