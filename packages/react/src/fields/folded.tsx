import { type ReactNode, useRef } from 'react';
import { flushSync } from 'react-dom';
import { useFormInternals } from '../form/context.ts';
import { firstControlIn } from '../form/focus.ts';
import type { FieldState } from '../state/field-state.ts';
import { setUnfolded } from '../state/rows.ts';
import { isReadOnly } from './frame-props.ts';
import { labelOf } from './label.ts';

/** A field that holds its own kind, such as a person's parent. It is a button until it is asked for. */
export function Folded({ state, children }: { state: FieldState; children: ReactNode }): ReactNode {
  const form = useFormInternals();
  const box = useRef<HTMLDivElement>(null);
  const { isShut } = state;
  const label = labelOf(state, form);
  const issue = isShut ? state.shownIssues[0] : undefined;
  if (isReadOnly(state, form)) return isShut ? null : children;

  function toggle(): void {
    flushSync(() => setUnfolded(form.store, state, isShut));
    firstControlIn(box.current)?.focus();
    form.announce(form.message(isShut ? 'added' : 'removed', { label }));
  }

  return (
    <div ref={box} className="formwork-folded">
      {!isShut && children}
      <button
        type="button"
        id={isShut ? state.id : undefined}
        aria-describedby={issue && `${state.id}-error`}
        className="formwork-button"
        data-action={isShut ? 'add' : 'remove'}
        onClick={toggle}
      >
        {form.message(isShut ? 'unfold' : 'remove', { label })}
      </button>
      {issue && (
        <p id={`${state.id}-error`} className="formwork-error">
          {issue.message}
        </p>
      )}
    </div>
  );
}
