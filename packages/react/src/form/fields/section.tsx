import { type ReactNode, useRef } from 'react';
import { useFormInternals } from '../../hooks/context.ts';
import { useLayoutEffect } from '../../hooks/use-layout-effect.ts';
import type { FieldState } from '../../state/field-state.ts';
import { Failure } from '../notices/failure.tsx';
import { framingOf } from './frame-props.ts';

/** A nested object or a group, around its fields. An object can be collapsed, and so can a group with `collapsed`. */
export function FieldSection({ state, children }: { state: FieldState; children: ReactNode }): ReactNode {
  const form = useFormInternals();
  const { Section, Notice } = form.components;
  const { field } = state;
  const body = useRef<HTMLElement>(null);
  const framing = framingOf(state, form, 'group', false);
  const isCollapsible =
    (field.kind === 'object' || field.collapsed !== undefined) && !state.isRow && framing.name !== '' && !form.readOnly;
  const isCollapsed = isCollapsible && state.isCollapsed;
  const bodyId = `${state.id}-body`;

  useLayoutEffect(() => {
    const element = body.current;
    if (!isCollapsed || !element) return undefined;
    // `until-found` lets find-in-page open it. React would write the attribute as a plain boolean.
    const open = (): void => state.setCollapsed(false);
    element.setAttribute('hidden', 'until-found');
    element.addEventListener('beforematch', open);
    return () => {
      element.removeAttribute('hidden');
      element.removeEventListener('beforematch', open);
    };
  }, [state, isCollapsed]);

  const toggleProps = isCollapsible
    ? { 'aria-expanded': !isCollapsed, 'aria-controls': bodyId, onClick: () => state.setCollapsed(!isCollapsed) }
    : undefined;
  const depth = state.ancestors.filter((ancestor) => ancestor.field.kind === 'object').length;
  const waiting = form.retryModels ? (
    <Failure text={form.message('load_failed')} onRetry={form.retryModels} />
  ) : (
    <Notice tone="loading">{form.message('loading')}</Notice>
  );
  return (
    <Section {...framing} depth={depth} toggleProps={toggleProps} bodyProps={{ id: bodyId, ref: body as never }}>
      {field.kind === 'object' && field.scope.pending ? waiting : children}
    </Section>
  );
}
