import { holdsData } from '@formwork/spec/internal';
import { memo, type NamedExoticComponent, type ReactNode } from 'react';
import { type FormContextValue, useFormInternals } from '../../hooks/context.ts';
import { useObserved } from '../../hooks/use-observed.ts';
import type { FieldState } from '../../state/field-state.ts';
import { isTable } from '../table/suits.ts';
import { inBlocks } from './blocks.tsx';
import { inColumns } from './columns.tsx';
import { estimateHeight } from './estimate-height.ts';
import { Expandable } from './expandable.tsx';
import { uiProperties } from './frame-props.ts';
import { labelOf } from './label.ts';
import { List, ListRows } from './list.tsx';
import { NarrowedWidget } from './narrowed-widget.tsx';
import { pickWidget } from './pick-widget.ts';
import { RuledWidget } from './ruled-widget.tsx';
import { FieldSection } from './section.tsx';
import { WidgetBoundary } from './widget-boundary.tsx';
import { ContainerWidget, renderWidget } from './widget-field.tsx';

function draw(state: FieldState, form: FormContextValue): ReactNode {
  const { field } = state;
  const widget = pickWidget(state, form);
  if (widget && uiProperties(field, form).narrowing) return <NarrowedWidget {...{ state, widget }} />;
  if (widget && (field.logic?.choicesWhen ?? field.logic?.sourceParams)) return <RuledWidget {...{ state, widget }} />;
  if (widget && (field.kind === 'value' || field.kind === 'note')) return renderWidget(state, form, widget);

  let inside = <FieldList states={state.children} />;
  if (field.kind === 'list')
    inside =
      !widget && isTable(field) ? <form.Table state={state} /> : <ListRows state={state} renderRow={renderField} />;
  if (widget) return <ContainerWidget {...{ state, widget }}>{inside}</ContainerWidget>;
  const Around = field.kind === 'list' ? List : FieldSection;
  const content = <Around state={state}>{inside}</Around>;
  return 'folded' in field && field.folded ? <Expandable state={state}>{content}</Expandable> : content;
}

/** Any field. It renders again only when its own state changes, never because a neighbour's did. */
export const FieldView: NamedExoticComponent<{ state: FieldState }> = memo(function FieldView({ state }) {
  const form = useFormInternals();
  useObserved(state);
  if (state.isHidden || state.field.widget === 'hidden') return null;
  if (!form.readOnly || !holdsData(state.field)) return draw(state, form);
  return (
    <WidgetBoundary label={labelOf(state, form)}>
      <form.FieldAnswer state={state}>{draw(state, form)}</form.FieldAnswer>
    </WidgetBoundary>
  );
});

const renderField = (state: FieldState): ReactNode => <FieldView key={state.id} state={state} />;

export const FieldList: NamedExoticComponent<{ states: readonly FieldState[] }> = memo(function FieldList({ states }) {
  // A document has each answer on a line of its own.
  if (useFormInternals().readOnly || !states.some(({ field }) => field.width))
    return inBlocks(states.map(renderField), (index) => estimateHeight(states[index]));
  const { runs, items } = inColumns(states, renderField);
  return inBlocks(items, (index) => estimateHeight(runs[index]?.[0]) * Math.ceil((runs[index]?.length ?? 0) / 2));
});
