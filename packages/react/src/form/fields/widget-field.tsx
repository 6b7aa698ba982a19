import { type ComponentType, type ReactNode, Suspense, useSyncExternalStore } from 'react';
import type { FieldNode } from '@formwork/spec';
import { holdsData } from '@formwork/spec/internal';
import { FormContext, type FormContextValue, useFormInternals } from '../../hooks/context.ts';
import { Loading } from '../../hooks/lazy-module.tsx';
import { holdsFiles } from '../../hooks/use-files.ts';
import { fromRaw } from '../../state/raw-value.ts';
import type { FieldState } from '../../state/field-state.ts';
import { formName } from '../../state/names.ts';
import { onOffer, withUnoffered } from '../../state/offered.ts';
import type { Widget, WidgetProps } from '../../widget.ts';
import { textOf } from '../rich-text/text-of.tsx';
import { framingOf, isReadOnly, uiProperties } from './frame-props.ts';
import { toolsFor } from './label.ts';
import { WidgetBoundary } from './widget-boundary.tsx';

function isClearable({ field, parent, isRequired }: FieldState): boolean {
  const isOptional = holdsData(field) && !isRequired && !(field.kind === 'object' && field.implied);
  return isOptional || (parent !== undefined && isClearable(parent));
}

const noteOf = (state: FieldState, form: FormContextValue): ReactNode => (
  <>
    {textOf(state, state.field.label, form)}
    {state.field.hint && <span className="formwork-hint">{textOf(state, state.field.hint, form)}</span>}
  </>
);

/** A field entered through a widget, in its frame. */
export function renderWidget(
  state: FieldState,
  form: FormContextValue,
  widget: Widget,
  children?: ReactNode,
  field: FieldNode = state.field,
): ReactNode {
  const { store } = form;
  const { Frame } = form.components;
  const [component = widget, presetProps] = widget.preset ?? [];
  const Control = component as ComponentType<WidgetProps<unknown, unknown, FieldNode>>;
  const layout = widget.layout ?? (field.kind === 'note' ? 'bare' : field.kind === 'value' ? 'label' : 'group');
  const framing = framingOf(state, form, layout, holdsData(field));
  const issues = state.issues;
  const held = holdsData(field) ? fromRaw(field, store.read(state)) : undefined;
  const tools = toolsFor(state, form);
  const plain = (
    <Control
      {...presetProps}
      field={field}
      label={framing.name}
      value={onOffer(state, held)}
      entry={state.entry}
      onChange={(value, details) => store.change(state, withUnoffered(state, value, held), details)}
      issues={issues}
      clearable={isClearable(state)}
      control={{
        ...([true, 'true'].includes(field.properties.autofocus as never) && {
          autoFocus: state.index === 0 || !state.isRow,
        }),
        ...(uiProperties(field, form).control as object),
        id: state.id,
        name: formName(state.path),
        readOnly: isReadOnly(state, form),
        ...(form.disabled && { disabled: true }),
        placeholder: field.placeholder && tools.text(field.placeholder),
        autoComplete: field.autocomplete,
        'aria-describedby': framing.describedBy,
        'aria-invalid': issues.length > 0 || undefined,
        'aria-required': framing.required || undefined,
      }}
    >
      {field.kind === 'note' && field.markdown ? noteOf(state, form) : children}
    </Control>
  );
  const control =
    tools === form || field.kind !== 'value' ? (
      plain
    ) : (
      <FormContext.Provider value={tools}>{plain}</FormContext.Provider>
    );
  return (
    <Frame {...framing}>
      <WidgetBoundary label={framing.name}>
        {field.kind === 'value' && holdsFiles(field) ? <Suspense fallback={<Loading />}>{control}</Suspense> : control}
      </WidgetBoundary>
    </Frame>
  );
}

/** An object, a list or a group that has a widget. Its value changes whenever a field within it does. */
export function ContainerWidget({
  state,
  widget,
  children,
}: {
  state: FieldState;
  widget: Widget;
  children: ReactNode;
}): ReactNode {
  const form = useFormInternals();
  const { store } = form;
  const snapshot = (): string => (holdsData(state.field) ? JSON.stringify(store.read(state) ?? null) : '');
  useSyncExternalStore(store.values.listen, snapshot, snapshot);
  return renderWidget(state, form, widget, children);
}
