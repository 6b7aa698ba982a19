import type { FormSpec } from '@formwork/spec';
import { type ReactNode, useEffect, useId, useLayoutEffect, useRef, useState } from 'react';
import { get, set, type SetValueConfig, useFormContext, type UseFormReturn } from 'react-hook-form';
import { FieldList } from '../fields/field.tsx';
import { FieldsProvider } from '../form/fields-provider.tsx';
import { focusField } from '../form/focus.ts';
import type { CommonProps } from '../form/props.ts';
import { type Ready, useReadDefinition } from '../form/use-read-definition.tsx';
import { languageAttributes } from '../form/use-translator.ts';
import { own, type Values } from '../state/data.ts';
import { formHolder } from '../state/holder.ts';
import { firstDraft } from '../state/starting-values.ts';
import { FormStore, type Settings } from '../state/store.ts';
import { followHost } from './follow-host.ts';

export interface FieldsProps extends CommonProps {
  /** Puts the values under this name, rather than beside the host's own. */
  name?: string;
}

interface Embedded {
  store: FormStore;
  name: string | undefined;
  /** The definition's defaults, for the fields of which the host has said nothing. */
  defaults: Values;
}

function embed(
  spec: FormSpec,
  form: UseFormReturn,
  name: string | undefined,
  id: string,
  settings: Settings,
): Embedded {
  function configFor(changed: string): SetValueConfig {
    if (form.getFieldState(changed).error) form.clearErrors(changed);
    // The resolver checks the whole form, so it runs on a keystroke only for a host that reads `isValid`.
    return { shouldDirty: true, shouldValidate: Boolean(form.control._proxyFormState.isValid) };
  }
  const holder = formHolder(form, name, configFor);
  const given = holder.get([]);
  const defaults = Object.fromEntries(
    Object.entries(firstDraft(spec, undefined)).filter(([key]) => own(given, key) === undefined),
  );
  return { store: new FormStore(spec, holder, id, settings, { ...(given as object), ...defaults }), name, defaults };
}

function ReadyFields(props: FieldsProps & Ready): ReactNode {
  const { spec, name, translator, source, asyncChecks } = props;
  const context = useFormContext() as UseFormReturn | null;
  if (!context) throw new Error('<Fields> works only inside react-hook-form’s <FormProvider>');
  // The context is a new object on each of the host's renders, but its methods stay.
  const [form] = useState(context);
  const id = useId();
  const element = useRef<HTMLDivElement>(null);
  const make = (): Embedded => embed(spec, form, name, id, { translator, source, asyncChecks });
  let [embedded, setEmbedded] = useState(make);
  if (embedded.store.spec !== spec || embedded.name !== name) setEmbedded((embedded = make()));
  const { store, defaults } = embedded;

  useLayoutEffect(
    () =>
      followHost(
        form,
        name,
        store,
        (first) =>
          element.current && focusField(first, first.issues[0]?.path ?? [], element.current.getRootNode() as Document),
      ),
    [form, name, store],
  );
  useEffect(() => {
    const names = Object.keys(defaults).map((key) => [name ? `${name}.${key}` : key, defaults[key]] as const);
    for (const [key, value] of names) {
      // As the host's own defaults, they do not make its form dirty, and come back on its reset.
      const known = form.control._defaultValues;
      if (get(known, key) === undefined) set(known, key, value);
      form.setValue(key, value);
    }
  }, [form, name, defaults]);

  return (
    <div
      ref={element}
      className="formwork"
      {...languageAttributes(props.locale, translator)}
      data-document={props.readOnly ? '' : undefined}
    >
      <FieldsProvider {...props} store={store} isLocked={context.formState.disabled}>
        {props.children ?? <FieldList states={store.root.children} />}
      </FieldsProvider>
    </div>
  );
}

/** A definition's fields, inside the host's own react-hook-form. Give `useForm` a `fieldsResolver` to check them. */
export function Fields(props: FieldsProps): ReactNode {
  return useReadDefinition(props, (ready) => <ReadyFields {...props} {...ready} />);
}
