import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useFormInternals } from '../../hooks/context.ts';
import { firstControlIn } from '../../hooks/elements.ts';
import type { FieldState } from '../../state/field-state.ts';
import { setExpanded } from '../../state/rows.ts';
import { framingOf, isReadOnly } from './frame-props.ts';

/** A field that holds its own kind, such as a person's parent. It is a button until it is asked for. */
export function Expandable({ state, children }: { state: FieldState; children: ReactNode }): ReactNode {
  const form = useFormInternals();
  const { Frame, Button } = form.components;
  const { isUnexpanded } = state;
  if (isReadOnly(state, form)) return isUnexpanded ? null : children;
  const framing = framingOf(state, form, 'group', false);
  const { name: label, error } = framing;
  const id = `${state.id}-expandable`;

  function toggle(): void {
    flushSync(() => setExpanded(form.store, state, isUnexpanded));
    firstControlIn(form.findElement(id))?.focus();
    form.announce(form.message(isUnexpanded ? 'added' : 'removed', { label }));
  }

  // The button names the field, and the section within has its own frame.
  return (
    <Frame
      {...framing}
      layout={isUnexpanded && error ? 'group' : 'bare'}
      label=""
      hint={undefined}
      rootProps={{ id, className: 'formwork-field' }}
    >
      {!isUnexpanded && children}
      <Button
        type="button"
        id={isUnexpanded ? state.id : undefined}
        aria-describedby={isUnexpanded ? error?.id : undefined}
        data-action={isUnexpanded ? 'add' : 'remove'}
        onClick={toggle}
      >
        {form.message(isUnexpanded ? 'unfold' : 'remove', { label })}
      </Button>
    </Frame>
  );
}
