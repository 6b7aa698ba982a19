import { type ReactNode, useCallback, useLayoutEffect, useMemo, useRef } from 'react';
import { Frame } from '../fields/frame.tsx';
import type { FormStore } from '../state/store.ts';
import type { Widgets } from '../widget.ts';
import { builtInWidgets } from '../widgets/built-in.ts';
import { FormContext, type FormContextValue } from './context.ts';
import type { CommonProps } from './props.ts';
import { useAfterClick } from './use-after-click.ts';
import type { Ready } from './use-read-definition.tsx';
import { useStable } from './use-stable.ts';
import { useSteadyComponents } from './use-steady-components.tsx';
import { useWarnings } from './use-warnings.ts';

export function FieldsProvider(props: CommonProps & Ready & { store: FormStore; isLocked?: boolean }): ReactNode {
  const { store, translator, source, asyncChecks, retryModels, isLocked, readOnly = false, plugins = [] } = props;
  const layers = useStable(plugins.map((plugin) => plugin.widgets));
  const own = useSteadyComponents(props.widgets);
  const fieldWidgets = useSteadyComponents(props.fieldWidgets);
  const frame = useSteadyComponents(props.frame && { frame: props.frame })?.frame ?? Frame;
  const afterClick = useAfterClick();
  const status = useRef<HTMLDivElement>(null);

  const announce = useCallback((text: string) => {
    // Screen readers skip a message that is the same as the last.
    if (status.current) status.current.textContent = status.current.textContent === text ? `${text}\u00A0` : text;
  }, []);

  useWarnings(props);
  useLayoutEffect(() => store.connect(), [store]);
  useLayoutEffect(() => store.configure({ translator, source, asyncChecks }), [store, translator, source, asyncChecks]);

  const context = useMemo((): FormContextValue => {
    const widgets = Object.assign(Object.create(null), builtInWidgets, ...layers, own) as Widgets;
    return {
      ...translator,
      store,
      source,
      widgets,
      fieldWidgets,
      Frame: frame,
      readOnly,
      isLocked,
      retryModels,
      announce,
      afterClick,
    };
  }, [
    translator,
    store,
    source,
    layers,
    own,
    fieldWidgets,
    frame,
    readOnly,
    isLocked,
    retryModels,
    announce,
    afterClick,
  ]);

  return (
    <FormContext value={context}>
      {props.children}
      <div ref={status} className="formwork-unseen" aria-live="polite" />
    </FormContext>
  );
}
