import type { FormSpec } from '@formwork/spec';
import { useEffect, useId, useReducer, useState } from 'react';
import { get, type UseFormReturn } from 'react-hook-form';
import { useLayoutEffect } from '../../hooks/use-layout-effect.ts';
import { useLatest, useStable } from '../../hooks/use-stable.ts';
import { Bridge } from '../../state/bridge/bridge.ts';
import type { BridgeEvents } from '../../state/bridge/connection.ts';
import { asLoaded, completeValues, recordIn } from '../../state/bridge/host-values.ts';
import type { ResetKind } from '../../state/bridge/resetter.ts';
import { carryOver, inheritEdits } from '../../state/carry-over.ts';
import { isSame, type Values } from '../../state/data.ts';
import {
  asFieldValues,
  hasKeys,
  type Start,
  startingValues,
  toRawValues,
  withBlanks,
} from '../../state/starting-values.ts';
import type { Settings } from '../../state/check-values.ts';
import { FormStore } from '../../state/store.ts';

interface Inputs extends Start {
  spec: FormSpec;
  settings: Settings;
  /** Absent where `<Form>` makes its own. */
  hostForm: UseFormReturn | undefined;
  /** Set for `<Fields>`, whose `name` may be empty. */
  fields?: { name: string | undefined };
}

/** One store, and what it was made from. */
export interface Generation extends Start {
  store: FormStore;
  control: unknown;
  prefix: string | undefined;
  isShared: boolean;
  defaults: Values;
  found: unknown;
}

const isShared = ({ fields }: Pick<Inputs, 'fields'>): boolean => fields !== undefined && !fields.name;

/** `hostValues` are those that the host's form holds, or takes for its defaults. */
function recordOf(inputs: Inputs, hostValues: unknown): object | undefined {
  const { spec, record, fields } = inputs;
  return hasKeys(record)
    ? record
    : recordIn(spec, fields?.name ? get(hostValues, fields.name) : hostValues, isShared(inputs));
}

/** The raw values that a form starts with. */
function startFrom(inputs: Inputs, hostValues: unknown): Values {
  const { spec, prefill, fields } = inputs;
  const record = recordOf(inputs, hostValues);
  if (!fields) return startingValues(spec, { record, prefill });
  // In a `<Fields>`, each field of which the host has said nothing has its default.
  return { ...startingValues(spec, {}), ...(record && toRawValues(spec, asFieldValues(spec, record))) };
}

function generate(inputs: Inputs, id: string, before: Generation | undefined): Generation {
  const { spec, settings, hostForm, record, prefill, fields } = inputs;
  const prefix = fields?.name || undefined;
  const hostValues = hostForm?.getValues();
  const start = startFrom(inputs, hostValues);
  // Another record replaces everything, but the first to arrive yields to what was typed while it loaded.
  const isSwap = before !== undefined && before.record !== record && hasKeys(before.record);
  const carried =
    before && !isSwap && before.control === hostForm?.control && before.prefix === prefix ? before.store : undefined;
  const values = carried ? (carryOver(carried, carried.root, spec, spec.root, start) as Values) : start;
  const store = new FormStore(spec, values, settings, {
    id,
    checksWhenLeft: !hostForm,
    keptPreviousAnswers: before && !isSwap,
    record:
      carried && before?.record === record
        ? carried.loaded?.record
        : asLoaded(spec, recordOf(inputs, hostForm?.formState.defaultValues)),
  });
  if (carried) inheritEdits(carried.root, store.root);
  const started = store.start();

  const initial = hostForm ? startFrom(inputs, hostForm.formState.defaultValues) : start;
  const defaults =
    initial === values
      ? (withBlanks(store.root, started) as Values)
      : completeValues(store, initial, store.loaded?.record);
  const found: unknown = hostForm ? (prefix ? get(hostValues, prefix) : hostValues) : defaults;
  return { store, record, prefill, control: hostForm?.control, prefix, isShared: isShared(inputs), defaults, found };
}

/** The store of a form. It outlasts new props, and is made anew, answers and all, for a new definition or record. */
export function useStore(given: Inputs): Generation {
  const id = useId();
  const record = useStable(given.record ?? undefined);
  const prefill = useStable(hasKeys(record) ? undefined : given.prefill);
  const inputs = { ...given, record, prefill };
  let [current, setCurrent] = useState(() => generate(inputs, id, undefined));

  const { store } = current;
  const isSamePlace =
    store.spec === inputs.spec &&
    current.control === inputs.hostForm?.control &&
    current.prefix === (inputs.fields?.name || undefined);
  if (!isSamePlace || current.record !== record || current.prefill !== prefill) {
    // A host that hands `onChange`'s values back as `defaultValues` is not asking for a reset.
    const isEcho = isSamePlace && current.record !== record && isSame(record, store.getValues());
    setCurrent((current = isEcho ? { ...current, record, prefill } : generate(inputs, id, current)));
  }
  return current;
}

export function useBridge(generation: Generation, form: UseFormReturn, isOwnForm: boolean): Bridge {
  const { store } = generation;
  const make = (previous?: Bridge): Bridge =>
    new Bridge({ ...generation, prefill: generation.prefill, form, isOwnForm, previous });
  let [bridge, setBridge] = useState(make);
  if (bridge.store !== store) setBridge((bridge = make(bridge)));
  return bridge;
}

interface Handlers extends Pick<BridgeEvents, 'onFocus'> {
  onReset?(this: void, kind: ResetKind): void;
}

/** Keeps the store and the form in step while they are on the page. */
export function useConnection(bridge: Bridge, form: UseFormReturn, handlers: Handlers): void {
  const latest = useLatest(handlers);
  // The defaults that a reset gave can be read only after a render.
  const [resets, onReset] = useReducer((count: number) => count + 1, 0);
  const { defaultValues } = form.formState;
  // react-hook-form 7.60 renders a host after a reset only if it reads something that a reset changes.
  const submitCount = bridge.isOwnForm ? 0 : form.formState.submitCount;
  useLayoutEffect(
    () => bridge.connect({ onFocus: (...request) => latest.current.onFocus(...request), onReset }),
    [bridge, latest],
  );
  // Not a layout effect: the host's own inputs, which may come later on the page, must have their values by now.
  useEffect(() => {
    const kind = bridge.resetter.adoptDefaults(defaultValues);
    if (kind) latest.current.onReset?.(kind);
    // oxlint-disable-next-line react/exhaustive-effect-dependencies
  }, [bridge, defaultValues, submitCount, resets, latest]);
}
