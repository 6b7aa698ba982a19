import type { Path } from '@formwork/spec';
import { type RefObject, useEffect, useMemo, useReducer, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { UseFormReturn } from 'react-hook-form';
import { useLatest } from '../../hooks/use-stable.ts';
import type { Bridge } from '../../state/bridge/bridge.ts';
import { DraftKeeper } from '../../state/drafts/draft-keeper.ts';
import type { FieldState } from '../../state/field-state.ts';
import { findState } from '../../state/locate.ts';
import type { Saves } from '../../state/saves.ts';
import { Steps } from '../../state/steps.ts';
import type { FormStore } from '../../state/store.ts';
import { Submission, type SubmitDetails } from '../../state/submission.ts';
import { extrasModule } from '../extras/on-demand.ts';
import { focusField, selectText } from '../focus/focus.ts';
import { type FormHandle, noSuchField, setValue } from '../handle.ts';
import type { FormProps } from '../props.ts';
import { useConnection } from './use-bridge.ts';
import { useChangeEvents, useStepEvents } from './use-host-events.ts';

export interface Controls {
  anchor: RefObject<HTMLDivElement | null>;
  submission: Submission;
  steps: Steps | undefined;
  keeper: DraftKeeper | undefined;
  handle: FormHandle;
  submit(this: void, details: SubmitDetails): Promise<boolean>;
  /** Moves the focus to a field, wherever it is. */
  goTo(this: void, state: FieldState, at?: Path): HTMLElement | undefined;
}

/** Stays on the same page when the definition changes, but not for another record. */
function useSteps(store: FormStore, isPaged: boolean, hasReview: boolean): Steps | undefined {
  const make = (before?: Steps): [FormStore, Steps | undefined] => [
    store,
    isPaged ? new Steps(store, hasReview, store.keptPreviousAnswers ? before : undefined) : undefined,
  ];
  let [kept, setKept] = useState(make);
  if (kept[0] !== store || kept[1]?.hasReview !== (isPaged ? hasReview : undefined)) setKept((kept = make(kept[1])));
  return kept[1];
}

/** Keeps the draft until the function that this gives is called. */
function keepDraft(keeper: DraftKeeper, store: FormStore, steps: Steps | undefined): () => void {
  let stop: (() => void) | false | undefined;
  extrasModule.load().then(
    (extras) => (stop ??= extras.keepDraft(keeper, store, steps)),
    () => keeper.show({ hasFailed: true }),
  );
  return () => {
    if (stop) stop();
    stop = false;
  };
}

/** What acts on a form as a whole: submitting, paging, drafts and the host's handle. */
export function useControls(bridge: Bridge, form: UseFormReturn, props: FormProps, saves: Saves): Controls {
  const { store } = bridge;
  const { readOnly, draftKey } = props;
  const latest = useLatest(props);
  const anchor = useRef<HTMLDivElement>(null);
  const submission = useMemo(() => new Submission(bridge), [bridge]);
  const steps = useSteps(
    store,
    store.spec.layout === 'pages' && !readOnly && props.children === undefined,
    props.review ?? true,
  );
  const keeper = useMemo(
    () =>
      draftKey === undefined || readOnly
        ? undefined
        : new DraftKeeper(draftKey, () => latest.current.draftStorage ?? localStorage),
    [draftKey, readOnly, latest],
  );
  const [recordsLoaded, countRecord] = useReducer((count: number) => count + 1, 0);

  const { controls, restart } = useMemo(() => {
    function goTo(state: FieldState, at: Path = []): HTMLElement | undefined {
      if (steps) flushSync(() => steps.reveal(state));
      return focusField(state, at, anchor.current);
    }
    function restart(): void {
      submission.reset();
      steps?.restart();
      keeper?.clear();
    }
    async function submit(details: SubmitDetails): Promise<boolean> {
      // Reading may draw fields again, which React does not allow within an effect of the host's.
      await Promise.resolve();
      store.pending.readPage?.();
      let edits: number | undefined;
      const isAccepted = await submission.submit((values) => {
        ({ edits } = store);
        saves.note(store.getValues(), values);
        return latest.current.onSubmit?.(values as never, details);
      }, details);
      // Not in an effect: the host may have taken the form away by now. What was typed meanwhile is still unsaved.
      if (isAccepted && (edits === store.edits || !store.isLive || submission.hasRedirected)) keeper?.clear();
      else if (!isAccepted && edits !== undefined) saves.forgetSubmit();
      return isAccepted;
    }
    const handle: FormHandle = {
      getValues: () => store.getValues() as never,
      setValue: (name, value) => setValue(store, name, value),
      reset(values) {
        const { defaultValues, prefill, form: hostForm } = latest.current;
        const record = values ?? defaultValues;
        bridge.resetter.reset(hostForm && !record ? undefined : { record, prefill });
        // A record that is not from `defaultValues` counts as entered, so that a new definition keeps it.
        if (values) store.root.markEdited();
        restart();
      },
      submit: () => submit({ submitter: null }),
      focus: (name) => void goTo(findState(store.root, name) ?? noSuchField(name)),
    };
    return { controls: { anchor, submission, steps, keeper, handle, submit, goTo }, restart };
  }, [bridge, store, saves, submission, steps, keeper, latest]);

  useConnection(bridge, form, {
    onFocus: (state, shouldSelect) => selectText(controls.goTo(state, state.issues[0]?.path), shouldSelect),
    onSubmit() {
      const [values, { edits }] = [store.getValues(), store];
      saves.note(values, values);
      return (isAccepted) => (isAccepted ? edits === store.edits && keeper?.clear() : saves.forgetSubmit());
    },
    // A host loads its record by resetting the form. The draft is laid over that, as it is over `defaultValues`.
    onReset: (kind) => (kind === 'first record' ? countRecord() : restart()),
  });
  // Next.js keeps a page that it has left, and may show it again. Its answers have been sent.
  useEffect(() => {
    if (submission.hasRedirected) controls.handle.reset();
  }, [submission, controls]);
  useChangeEvents(store, saves, latest);
  useStepEvents(store, steps, latest);
  // oxlint-disable-next-line react/exhaustive-effect-dependencies
  useEffect(() => keeper && keepDraft(keeper, store, steps), [keeper, store, steps, recordsLoaded]);
  return controls;
}
