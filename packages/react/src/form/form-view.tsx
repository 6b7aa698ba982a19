import { type ReactNode, useImperativeHandle } from 'react';
import { FormProvider, type UseFormReturn } from 'react-hook-form';
import { useLayoutEffect } from '../hooks/use-layout-effect.ts';
import { FormBody } from './form-body.tsx';
import type { FormProps } from './props.ts';
import { useBridge, useReturnedRecord, useStore } from './setup/use-bridge.ts';
import { useControls } from './setup/use-controls.ts';
import { useOwnForm, useOwnMethods } from './setup/use-own-form.ts';
import { type Ready, useReadDefinition, type ViewProps } from './setup/use-read-definition.tsx';

function ReadyForm(props: ViewProps<FormProps> & Ready): ReactNode {
  const { given, spec, translator, source } = props;
  const hostForm = given.form as UseFormReturn | undefined;
  const settings = { translator, source, asyncChecks: given.asyncChecks, files: given.files };
  const { defaultValues: record, prefill, readOnly } = given;
  const generation = useStore({ spec, settings, hostForm, record, prefill, readOnly });
  const own = useOwnForm(hostForm ? {} : generation.defaults);
  const form = hostForm ?? own.form;
  const bridge = useBridge(generation, form, !hostForm);
  const ownMethods = useOwnMethods(own.form, bridge);
  const { resolveWith } = own;
  useLayoutEffect(() => resolveWith(bridge), [resolveWith, bridge]);
  const controls = useControls(bridge, form, given, generation.saves);
  useReturnedRecord(generation, bridge);
  useImperativeHandle(given.ref, () => controls.handle, [controls]);
  const disabled = Boolean(given.disabled || hostForm?.formState.disabled);

  return (
    <FormProvider {...form} {...(!hostForm && ownMethods)}>
      <FormBody {...props} store={bridge.store} {...{ controls, disabled }} />
    </FormProvider>
  );
}

export function FormView(view: ViewProps<FormProps>): ReactNode {
  return useReadDefinition(view, (ready) => <ReadyForm {...view} {...ready} />);
}
