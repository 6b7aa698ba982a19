import type { FormSpec } from '@formwork/spec';
import { type Clock, createClock } from '@formwork/spec/internal';
import { useEffect, useId, useReducer, useRef, useState } from 'react';
import { get, type UseFormReturn } from 'react-hook-form';
import { useHydrated } from '../../hooks/use-hydrated.ts';
import { useLayoutEffect } from '../../hooks/use-layout-effect.ts';
import { useLatest, useStable } from '../../hooks/use-stable.ts';
import { Bridge } from '../../state/bridge/bridge.ts';
import type { BridgeEvents } from '../../state/bridge/connection.ts';
import { asLoaded, completeValues, recordIn } from '../../state/bridge/host-values.ts';
import type { ResetKind } from '../../state/bridge/resetter.ts';
import { carryOver, inheritEdits } from '../../state/carry-over.ts';
import { isSame, type Values } from '../../state/data.ts';
import { asEntered, type Save, Saves } from '../../state/saves.ts';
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
  /** A document may never be hydrated, so it takes the server's day. */
  readOnly: boolean | undefined;
}

/** One store, and what it was made from. */
export interface Generation extends Start {
  store: FormStore;
  control: unknown;
  prefix: string | undefined;
  isShared: boolean;
  defaults: Values;
  found: unknown;
  saves: Saves;
  /** The save that `record` has come back from. */
  returned?: Save | undefined;
  /** Whether it has asked for the present before hydration, when that was not known. */
  lacksTime(this: void): boolean;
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
  const { spec, settings, prefill, fields } = inputs;
  const record = recordOf(inputs, hostValues);
  if (!fields) return startingValues(spec, { record, prefill }, settings.clock);
  // In a `<Fields>`, each field of which the host has said nothing has its default.
  return { ...startingValues(spec, {}, settings.clock), ...(record && toRawValues(spec, asFieldValues(spec, record))) };
}

function generate(given: Inputs, id: string, before: Generation | undefined, knowsTime = true): Generation {
  let lacksTime = false;
  // A server's day may not be the visitor's, and a page that is built ahead has none.
  const clock: Clock = (moment) => (
    (lacksTime = true),
    moment === undefined ? '' : createClock({ timeZone: 'UTC' })(moment)
  );
  const inputs = knowsTime ? given : { ...given, settings: { ...given.settings, clock } };
  const { spec, settings, hostForm, record, prefill, fields } = inputs;
  const prefix = fields?.name || undefined;
  const hostValues = hostForm?.getValues();
  // What the host's form holds then is only the defaults that the last store gave it, which lacked today's date.
  const isFresh = before?.lacksTime() === true && !before.store.loaded;
  const start = startFrom(inputs, isFresh ? undefined : hostValues);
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

  const initial = hostForm && !isFresh ? startFrom(inputs, hostForm.formState.defaultValues) : start;
  const defaults =
    initial === values
      ? (withBlanks(store.root, started) as Values)
      : completeValues(store, initial, store.loaded?.record);
  const found: unknown = hostForm ? (prefix ? get(hostValues, prefix) : hostValues) : defaults;
  const place = { control: hostForm?.control, prefix, isShared: isShared(inputs) };
  return { ...place, store, record, prefill, defaults, found, saves: new Saves(store), lacksTime: () => lacksTime };
}

/** The store of a form. It outlasts new props, and is made anew, answers and all, for a new definition or record. */
export function useStore(given: Inputs): Generation {
  const id = useId();
  const record = useStable(given.record ?? undefined);
  const prefill = useStable(hasKeys(record) ? undefined : given.prefill);
  const inputs = { ...given, record, prefill };
  const knowsTime = useHydrated() || given.readOnly === true;
  let [current, setCurrent] = useState(() => generate(inputs, id, undefined, knowsTime));

  const { store } = current;
  const isSamePlace =
    store.spec === inputs.spec &&
    current.control === inputs.hostForm?.control &&
    current.prefix === (inputs.fields?.name || undefined);
  if (!isSamePlace || current.record !== record || current.prefill !== prefill || (knowsTime && current.lacksTime())) {
    const isNewRecord = isSamePlace && current.record !== record;
    const returned = isNewRecord && hasKeys(record) ? current.saves.findFor(record, current.record) : undefined;
    // A host that hands `onChange`'s values back as `defaultValues` is not asking for a reset.
    const isEcho =
      isNewRecord && !(returned && (returned.output ?? current.returned)) && isSame(record, store.getValues());
    const kept = { ...current, record, prefill, returned: isEcho ? undefined : returned };
    setCurrent((current = isEcho || returned ? kept : generate(inputs, id, current, knowsTime)));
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

/** Takes in a record that has come back from a save. Call it after `useConnection`. */
export function useReturnedRecord({ saves, returned, record }: Generation, bridge: Bridge): void {
  const taken = useRef<object>(undefined);
  useLayoutEffect(() => {
    if (!returned || !record || taken.current === record) return;
    taken.current = record;
    const entered = asEntered(returned, record);
    saves.merge(returned, entered);
    bridge.resetter.rebase(entered);
  }, [saves, returned, record, bridge]);
}

interface Handlers extends Pick<BridgeEvents, 'onFocus' | 'onSubmit'> {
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
    () =>
      bridge.connect({
        onFocus: (...request) => latest.current.onFocus(...request),
        onSubmit: () => latest.current.onSubmit?.() ?? (() => {}),
        onReset,
      }),
    [bridge, latest],
  );
  // Not a layout effect: the host's own inputs, which may come later on the page, must have their values by now.
  useEffect(() => {
    const kind = bridge.resetter.adoptDefaults(defaultValues);
    if (kind) latest.current.onReset?.(kind);
    // oxlint-disable-next-line react/exhaustive-effect-dependencies
  }, [bridge, defaultValues, submitCount, resets, latest]);
}
