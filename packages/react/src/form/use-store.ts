import type { FormSpec } from '@formwork/spec';
import { useId, useLayoutEffect, useState } from 'react';
import { createFormControl } from 'react-hook-form';
import { carryOver, inheritEdits } from '../state/carry-over.ts';
import { isSame, type Values } from '../state/data.ts';
import { formHolder } from '../state/holder.ts';
import { firstDraft } from '../state/starting-values.ts';
import { FormStore, type Settings } from '../state/store.ts';
import { useStable } from './use-stable.ts';

interface Generation {
  store: FormStore;
  record: object | undefined;
  /** What react-hook-form must be given before this store can be used. */
  draft?: Values;
}

/** The store for a `<Form>`. It outlasts new props, and is made anew, answers and all, for a new definition. */
export function useStore(spec: FormSpec, defaultValues: object | undefined, settings: Settings): FormStore {
  const id = useId();
  const record = useStable(defaultValues ?? undefined);
  const [first] = useState(() => firstDraft(spec, record));
  // Not `useForm`: the store is the only subscriber, and nothing here should render again when a value changes.
  const [form] = useState(() => createFormControl({ defaultValues: first }));
  let [current, setCurrent] = useState((): Generation => ({
    store: new FormStore(spec, formHolder(form), id, settings, first),
    record,
  }));

  const { store } = current;
  if (store.spec !== spec || current.record !== record) {
    const isNewRecord = current.record !== record;
    // A host that hands `onChange`'s values back as `defaultValues` is not asking for a reset.
    if (isNewRecord && store.spec === spec && isSame(record, store.getValues())) current = { ...current, record };
    else {
      const start = firstDraft(spec, record);
      // Another record replaces everything, but the first to arrive yields to what was typed while it loaded.
      const isSwap = isNewRecord && Object.keys(current.record ?? {}).length > 0;
      const draft = (isSwap ? start : carryOver(store, store.root, spec, spec.root, start)) as Values;
      current = { store: new FormStore(spec, formHolder(form), id, settings, draft), record, draft };
      current.store.isSequel = !isSwap;
      if (!isSwap) inheritEdits(store.root, current.store.root);
    }
    setCurrent(current);
  }

  const { draft } = current;
  useLayoutEffect(() => {
    if (draft) form.reset(draft);
  }, [form, draft]);
  return current.store;
}
