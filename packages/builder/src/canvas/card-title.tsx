import type { OutlineField } from '@formwork/spec/inspect';
import type { ReactNode } from 'react';
import { typeNameOf } from '../state/kinds.ts';
import { labelOf, textOf } from '../state/cards.ts';
import { useTools } from '../state/context.ts';
import { TypedLabel } from './typed-label.tsx';

/** For a container, and for a field that the form cannot draw. */
export function CardTitle({ field, step }: { field: OutlineField; step: number | undefined }): ReactNode {
  const tools = useTools();
  const { say, translator } = tools;
  const label = labelOf(field, translator);
  const hint = textOf(field.properties.hint ?? field.properties.description, translator);
  const caption = step ? say('step_number', { number: step }) : typeNameOf(tools, field);
  return (
    <div className="formwork-builder-title">
      <strong className={label ? undefined : 'formwork-muted'}>
        <TypedLabel>{label || caption}</TypedLabel>
      </strong>
      {label && label !== caption && <small>{caption}</small>}
      {hint && <p className="formwork-hint">{hint}</p>}
    </div>
  );
}
