import type { NoteField } from '@formwork/spec';
import type { ReactNode } from 'react';
import { useFormTools, type WidgetProps } from '../../core.ts';

/** Under `markdown`, its children are its words. */
export function Annotation({ field, label, children }: WidgetProps<unknown, unknown, NoteField>): ReactNode {
  const { text } = useFormTools();
  return (
    <p className="formwork-note">
      {children ?? label}
      {!children && field.hint && <span className="formwork-hint">{text(field.hint)}</span>}
    </p>
  );
}
