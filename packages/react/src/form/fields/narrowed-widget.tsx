import type { Choice, DataField, ValueField } from '@formwork/spec';
import { childOf } from '@formwork/spec/internal';
import { type ReactNode, useMemo, useSyncExternalStore } from 'react';
import { offerOf, valuesOf, withOffer } from '../../hooks/choice-options.ts';
import { useFormInternals } from '../../hooks/context.ts';
import { toAnswer } from '../../state/answers.ts';
import type { FieldState } from '../../state/field-state.ts';
import type { Widget } from '../../widget.ts';
import { renderWidget } from './widget-field.tsx';

/** How a JSON Schema's branches rule choices out, by the answers to the fields beside them. */
interface Narrowing {
  names: string[];
  refusedBy(answers: unknown[]): unknown[];
}

/** Hands a widget only the choices that are on offer. One that is picked stays, so that it can be seen and changed. */
export function NarrowedWidget({ state, widget }: { state: FieldState; widget: Widget }): ReactNode {
  const form = useFormInternals();
  const { store } = form;
  const field = state.field as ValueField<object>;
  const narrowing = field.properties.narrowing as Narrowing;

  function snapshot(): string {
    const answers = narrowing.names.map((name) => {
      const other = state.parent && (childOf(state.parent, name) as FieldState | undefined);
      return other && !other.isHidden ? toAnswer(other.field as DataField, store.readWithRules(other), []) : undefined;
    });
    const picked = valuesOf(store.read(state));
    return JSON.stringify(narrowing.refusedBy(answers).filter((value) => !picked.includes(value)));
  }
  const refused = useSyncExternalStore(store.values.listen, snapshot, snapshot);
  const narrowed = useMemo(() => {
    const values = new Set(JSON.parse(refused) as Choice['value'][]);
    const choices = offerOf(field).choices.filter(({ value }) => !values.has(value));
    return withOffer(field, choices);
  }, [field, refused]);
  return renderWidget(state, form, widget, undefined, narrowed);
}
