import type { ComponentProps, FocusEvent, ReactNode } from 'react';
import type { FieldNode } from '@formwork/spec';
import type { Layout } from '../widget.ts';

export interface FrameProps {
  field: FieldNode;
  layout: Layout;
  label: ReactNode;
  /** The id of the control, for a `<label>`. */
  controlId: string;
  /** Each comes with the id that the control's `aria-describedby` names. */
  hint: { id: string; text: string } | undefined;
  error: { id: string; text: string } | undefined;
  warning: { id: string; text: string } | undefined;
  required: boolean;
  /** For the outermost element: the styling hooks, and the handler that checks the field when it is left. */
  rootProps: Pick<ComponentProps<'div'>, 'id' | 'className' | 'aria-describedby'> & {
    onBlur?: (event: FocusEvent<HTMLElement>) => void;
  };
  children: ReactNode;
}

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
          {hint.text}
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
