import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { useFormInternals } from '../form/context.ts';
import type { FieldState } from '../state/field-state.ts';
import { Failure } from '../widgets/failure.tsx';
import { framingOf } from './frame-props.ts';

/** Deeper sections stop stepping inwards, so that twenty levels still fit on a phone. */
const INDENTED_LEVELS = 3;

function setCollapsed(state: FieldState, collapsed: boolean): void {
  state.collapsed = collapsed;
  state.notify();
}

/** A nested object or a group: a fieldset around its fields. An object's can be collapsed. */
export function Section({ state, children }: { state: FieldState; children: ReactNode }): ReactNode {
  const form = useFormInternals();
  const { Frame } = form;
  const { field, collapsed } = state;
  const body = useRef<HTMLDivElement>(null);
  const framing = framingOf(state, form, 'group', false);
  const bodyId = `${state.id}-body`;

  useLayoutEffect(() => {
    const element = body.current;
    if (!collapsed || !element) return undefined;
    // `until-found` lets find-in-page open it. React would write the attribute as a plain boolean.
    const open = (): void => setCollapsed(state, false);
    element.setAttribute('hidden', 'until-found');
    element.addEventListener('beforematch', open);
    return () => {
      element.removeAttribute('hidden');
      element.removeEventListener('beforematch', open);
    };
  }, [state, collapsed]);

  const label =
    field.kind === 'object' && !state.isRow && framing.label && !form.readOnly ? (
      <button
        type="button"
        className="formwork-disclosure"
        aria-expanded={!collapsed}
        aria-controls={bodyId}
        onClick={() => setCollapsed(state, !collapsed)}
      >
        {framing.label}
      </button>
    ) : (
      framing.label
    );
  const depth = state.ancestors.filter((ancestor) => ancestor.field.kind === 'object').length;
  const rootProps = {
    ...framing.rootProps,
    'data-section': depth > INDENTED_LEVELS || (field.kind === 'object' && !framing.label) ? 'deep' : field.kind,
  };
  const isPending = field.kind === 'object' && field.scope.pending;

  return (
    <Frame {...framing} label={label} rootProps={rootProps}>
      <div ref={body} id={bodyId} className="formwork-body">
        {!isPending && children}
        {isPending && form.retryModels && <Failure text={form.message('load_failed')} onRetry={form.retryModels} />}
        {isPending && !form.retryModels && <output className="formwork-hint">{form.message('loading')}</output>}
      </div>
    </Frame>
  );
}
