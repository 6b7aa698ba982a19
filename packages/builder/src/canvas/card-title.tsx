import type { ReactNode } from 'react';
import type { OutlineField } from '../edits/index.ts';
import { typeNameOf } from '../palette/kinds.ts';
import { labelOf, textOf } from '../state/cards.ts';
import { useTools } from '../state/context.ts';

/** For a container, and for a field that the form cannot draw. */
export function CardTitle({ field, step }: { field: OutlineField; step: number | undefined }): ReactNode {
  const tools = useTools();
  const { say, translator } = tools;
  const label = labelOf(field, translator);
  const hint = textOf(field.properties.hint ?? field.properties.description, translator);
  const caption = step ? say('step_number', { number: step }) : typeNameOf(tools, field);
  return (
    <div className="formwork-builder-title">
      <strong className={label ? undefined : 'formwork-muted'}>{label || caption}</strong>
      {label && label !== caption && <small>{caption}</small>}
      {hint && <p className="formwork-hint">{hint}</p>}
    </div>
  );
}
