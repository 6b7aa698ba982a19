import { holdsData } from '@formwork/spec/internal';
import { memo, type NamedExoticComponent, type ReactNode } from 'react';
import { type FormContextValue, useFormInternals } from '../form/context.ts';
import { onDemand } from '../on-demand/on-demand.tsx';
import type { FieldState } from '../state/field-state.ts';
import { useObserved } from '../state/use-observed.ts';
import { inBlocks } from './blocks.tsx';
import { estimateHeight } from './estimate-height.ts';
import { Folded } from './folded.tsx';
import { labelOf } from './label.ts';
import { List } from './list.tsx';
import { pickWidget } from './pick-widget.ts';
import { Section } from './section.tsx';
import { WidgetBoundary } from './widget-boundary.tsx';
import { renderWidget } from './widget-field.tsx';

const Answer = onDemand('extras', (module) => module.Answer);

function draw(state: FieldState, form: FormContextValue): ReactNode {
  const { field } = state;
  const widget = pickWidget(state, form);
  if (widget)
    return renderWidget(
      state,
      form,
      widget,
      field.kind === 'group' ? <FieldList states={state.children} /> : undefined,
    );
  const content =
    field.kind === 'list' ? (
      <List state={state} field={field} renderRow={renderField} />
    ) : (
      <Section state={state}>
        <FieldList states={state.children} />
      </Section>
    );
  return 'folded' in field && field.folded ? <Folded state={state}>{content}</Folded> : content;
}

/** Any field. It renders again only when its own state changes, never because a neighbour's did. */
export const FieldView: NamedExoticComponent<{ state: FieldState }> = memo(function FieldView({ state }) {
  const form = useFormInternals();
  useObserved(state);
  if (state.hidden || state.field.widget === 'hidden') return null;
  if (!form.readOnly || !holdsData(state.field)) return draw(state, form);
  return (
    <WidgetBoundary label={labelOf(state, form)}>
      <Answer state={state}>{draw(state, form)}</Answer>
    </WidgetBoundary>
  );
});

const renderField = (state: FieldState): ReactNode => <FieldView key={state.id} state={state} />;

export const FieldList: NamedExoticComponent<{ states: readonly FieldState[] }> = memo(function FieldList({ states }) {
  return inBlocks(states.map(renderField), (index) => estimateHeight(states[index]));
});
