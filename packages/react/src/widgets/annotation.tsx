import type { NoteField } from '@formwork/spec';
import type { ReactNode } from 'react';
import { useFormTools } from '../form/context.ts';
import type { WidgetProps } from '../widget.ts';

export function Annotation({ field, label }: WidgetProps<unknown, unknown, NoteField>): ReactNode {
  const { text } = useFormTools();
  return (
    <p className="formwork-note">
      {label}
      {field.hint && <span className="formwork-hint">{text(field.hint)}</span>}
    </p>
  );
}
