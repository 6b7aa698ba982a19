import type { ReactNode } from 'react';
import type { FrameProps } from '../../core.ts';

/** The label, hint and error around a widget. */
export function Frame(props: FrameProps): ReactNode {
  const { field, layout, label, controlId, hint, error, warning, rootProps, children } = props;
  if (layout === 'bare') return <div {...rootProps}>{children}</div>;
  const Root = layout === 'group' ? 'fieldset' : 'div';
  const caption = layout === 'group' ? label && <legend>{label}</legend> : <label htmlFor={controlId}>{label}</label>;
  const errorText = error && (
    <p id={error.id} className="formwork-error">
      {error.text}
    </p>
  );
  // Under a map, an error would be a screen away from its label.
  const isTall = field.kind === 'value' && field.fieldType.geometry;
  return (
    <Root {...rootProps}>
      {layout === 'inline' && children}
      {caption}
      {hint && (
        <p id={hint.id} className="formwork-hint">
          {hint.content ?? hint.text}
        </p>
      )}
      {isTall && errorText}
      {layout !== 'inline' && children}
      {!isTall && errorText}
      {warning && (
        <p id={warning.id} className="formwork-warning">
          {warning.text}
        </p>
      )}
    </Root>
  );
}
