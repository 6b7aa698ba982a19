import { type AnswerProps, defaultComponents, useFormTools } from '@formwork/react';
import type { ReactNode } from 'react';
import { Frame } from './frame.tsx';

export function Answer(props: AnswerProps): ReactNode {
  const { field, label, value, rootProps, children } = props;
  // A frame of the host's own lays out its documents too.
  if (useFormTools().components.Frame !== Frame) return <defaultComponents.Answer {...props} />;
  const isUnanswered = value === undefined && typeof children === 'string';
  return (
    <dl id={rootProps.id} className="formwork-mui-answer" data-field-type={field.type}>
      <dt>{label}</dt>
      <dd className={isUnanswered ? 'formwork-muted' : undefined}>{children}</dd>
    </dl>
  );
}
