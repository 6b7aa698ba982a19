import { type ReactNode, useRef } from 'react';
import { useFormContext, type UseFormReturn } from 'react-hook-form';
import { FieldList } from './fields/field.tsx';
import { focusField, selectText } from './focus/focus.ts';
import { FormRoot } from './form-root.tsx';
import type { FieldsProps } from './props.ts';
import { useBridge, useConnection, useStore } from './setup/use-bridge.ts';
import { type Ready, useReadDefinition, type ViewProps } from './setup/use-read-definition.tsx';

const ROOT_PROPS = { className: 'formwork' };

function ReadyFields(props: ViewProps<FieldsProps> & Ready): ReactNode {
  const { given, spec, translator, source } = props;
  const form = useFormContext() as UseFormReturn | null;
  if (!form) throw new Error('<Fields> works only inside react-hook-form’s <FormProvider>');
  const settings = { translator, source, asyncChecks: given.asyncChecks, files: given.files };
  const bridge = useBridge(
    useStore({ spec, settings, hostForm: form, fields: { name: given.name }, readOnly: given.readOnly }),
    form,
    false,
  );
  const { store } = bridge;
  const anchor = useRef<HTMLDivElement>(null);
  useConnection(bridge, form, {
    onFocus: (state, shouldSelect) =>
      selectText(focusField(state, state.issues[0]?.path ?? [], anchor.current), shouldSelect),
  });

  const disabled = Boolean(given.disabled || form.formState.disabled);
  return (
    <FormRoot {...props} as="div" rootProps={ROOT_PROPS} {...{ store, disabled, anchor }}>
      {given.children ?? <FieldList states={store.root.children} />}
    </FormRoot>
  );
}

export function FieldsView(view: ViewProps<FieldsProps>): ReactNode {
  return useReadDefinition(view, (ready) => <ReadyFields {...view} {...ready} />);
}
