import type { ReactNode } from 'react';
import { type AnswerProps, useFormTools } from '../../core.ts';
import { Frame as DefaultFrame } from './frame.tsx';

export function Answer({ value, children, ...framing }: AnswerProps): ReactNode {
  const { Frame } = useFormTools().components;
  const { field, label, controlId, rootProps } = framing;
  const isUnanswered = value === undefined && typeof children === 'string';
  const content = isUnanswered ? <span className="formwork-muted">{children}</span> : children;
  // A frame of the host's own lays out its documents too, so that they match its forms.
  if (Frame !== DefaultFrame) {
    return (
      <Frame {...framing}>
        <output id={controlId}>{content}</output>
      </Frame>
    );
  }
  return (
    <dl id={rootProps.id} className="formwork-answer" data-field-type={field.type}>
      <dt>{label}</dt>
      <dd>{content}</dd>
    </dl>
  );
}
