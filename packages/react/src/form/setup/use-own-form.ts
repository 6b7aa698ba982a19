import { type BaseSyntheticEvent, useMemo, useState } from 'react';
import { type FieldValues, type Resolver, useForm, type UseFormReturn } from 'react-hook-form';
import type { Bridge } from '../../state/bridge/bridge.ts';
import type { Values } from '../../state/data.ts';

export interface OwnForm {
  form: UseFormReturn;
  /** Call it with each bridge that is made for this form. */
  resolveWith(this: void, bridge: Bridge): void;
}

/** The store decides when errors show, so react-hook-form checks only when it is asked to. */
export function useOwnForm(defaults: Values): OwnForm {
  const [{ options, resolveWith }] = useState(() => {
    let bridge: Bridge | undefined;
    const resolver: Resolver = (values, _, asked) => bridge?.submitter.resolve(values, asked) ?? { values, errors: {} };
    return {
      options: { defaultValues: defaults, resolver, reValidateMode: 'onSubmit', shouldFocusError: false } as const,
      resolveWith: (next: Bridge): void => void (bridge = next),
    };
  });
  return { form: useForm(options), resolveWith };
}

/** Its methods for children, actions and widgets. Registering a long form takes time, so that waits until one needs it. */
export function useOwnMethods(form: UseFormReturn, bridge: Bridge): Partial<UseFormReturn> {
  const { setFocus, setError, resetField, watch, subscribe, trigger, handleSubmit } = form;
  return useMemo(() => {
    const registered = <Method extends (...request: never[]) => unknown>(method: Method): Method =>
      ((...request) => (bridge.registerAll(), method(...request))) as Method;
    return {
      setFocus: registered(setFocus),
      setError: registered(setError),
      resetField: registered(resetField),
      subscribe: registered(subscribe),
      // With a name, it is called while rendering.
      watch: ((...request: [never]): unknown =>
        (typeof request[0] === 'function' ? registered(watch) : watch)(...request)) as typeof watch,
      trigger: registered((...request) => bridge.submitter.withFullChecks(() => trigger(...request))),
      handleSubmit: (onValid, onInvalid) => (event) => {
        const { submitter } = bridge;
        const withRecord = async (values: FieldValues, ...more: [BaseSyntheticEvent?]): Promise<unknown> =>
          onValid(await submitter.toRecord(values), ...more);
        return submitter.withFullChecks(() => handleSubmit(withRecord as typeof onValid, onInvalid)(event));
      },
    };
  }, [bridge, setFocus, setError, resetField, watch, subscribe, trigger, handleSubmit]);
}
