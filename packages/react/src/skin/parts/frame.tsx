import type { ReactNode } from 'react';
import type { FrameProps } from '../../core.ts';

/** The label, hint and error around a widget. */
export function Frame({ layout, label, controlId, hint, error, warning, rootProps, children }: FrameProps): ReactNode {
  if (layout === 'bare') return <div {...rootProps}>{children}</div>;
  const Root = layout === 'group' ? 'fieldset' : 'div';
  const caption = layout === 'group' ? label && <legend>{label}</legend> : <label htmlFor={controlId}>{label}</label>;
  return (
    <Root {...rootProps}>
      {layout === 'inline' && children}
      {caption}
      {hint && (
        <p id={hint.id} className="formwork-hint">
          {hint.content ?? hint.text}
        </p>
      )}
      {layout !== 'inline' && children}
      {error && (
        <p id={error.id} className="formwork-error">
          {error.text}
        </p>
      )}
      {warning && (
        <p id={warning.id} className="formwork-warning">
          {warning.text}
        </p>
      )}
    </Root>
  );
}
