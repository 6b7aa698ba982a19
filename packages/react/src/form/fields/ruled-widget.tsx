import type { ValueField } from '@formwork/spec';
import { attempt } from '@formwork/spec/internal';
import { type ReactNode, useMemo } from 'react';
import { offerOf, withOffer } from '../../hooks/choice-options.ts';
import { useFormInternals } from '../../hooks/context.ts';
import type { FieldState } from '../../state/field-state.ts';
import type { Widget } from '../../widget.ts';
import { renderWidget } from './widget-field.tsx';

/** Hands a widget a field with the choices that `choicesWhen` offers, and with what `sourceParams` give. */
export function RuledWidget({ state, widget }: { state: FieldState; widget: Widget }): ReactNode {
  const field = state.field as ValueField<object>;
  const { isOffered, params } = state.verdicts;
  const ruled = useMemo(() => {
    const { choices } = offerOf(field);
    // Over its budget the rule throws, and the check on submit says why.
    const offered = isOffered && attempt(() => choices.filter(({ value }) => isOffered(value)));
    return withOffer(field, offered ?? choices, params);
  }, [field, isOffered, params]);
  return renderWidget(state, useFormInternals(), widget, undefined, ruled);
}
