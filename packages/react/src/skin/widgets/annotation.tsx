import type { NoteField } from '@formwork/spec';
import type { ReactNode } from 'react';
import { useFormTools, type WidgetProps } from '../../core.ts';

export function Annotation({ field, label }: WidgetProps<unknown, unknown, NoteField>): ReactNode {
  const { text } = useFormTools();
  return (
    <p className="formwork-note">
      {label}
      {field.hint && <span className="formwork-hint">{text(field.hint)}</span>}
    </p>
  );
}
