import { type RefObject, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { DraftKeeper } from '../drafts/draft-keeper.ts';
import { Steps } from '../pages/steps.ts';
import type { FieldState } from '../state/field-state.ts';
import { findState } from '../state/locate.ts';
import { firstDraft } from '../state/starting-values.ts';
import type { FormStore } from '../state/store.ts';
import { Submission } from '../state/submission.ts';
import { focusField } from './focus.ts';
import { type FormHandle, noSuchField, setValue } from './handle.ts';
import type { FormProps } from './props.ts';
import { useLatest } from './use-stable.ts';

interface Controls {
  element: RefObject<HTMLFormElement | null>;
  submission: Submission;
  steps: Steps | undefined;
  keeper: DraftKeeper | undefined;
  handle: FormHandle;
  /** Moves the focus to a field, wherever it is. */
  goTo(this: void, state: FieldState, at?: FieldState['path']): void;
}

/** Stays on the same page when the definition changes, but not for another record. */
function useSteps(store: FormStore, isPaged: boolean): Steps | undefined {
  const make = (before?: Steps): [FormStore, Steps | undefined] => [
    store,
    isPaged ? new Steps(store, store.isSequel ? before : undefined) : undefined,
  ];
  let [kept, setKept] = useState(make);
  if (kept[0] !== store || Boolean(kept[1]) !== isPaged) setKept((kept = make(kept[1])));
  return kept[1];
}

/** What acts on a form as a whole: submitting, paging, drafts and the host's handle. */
export function useControls(store: FormStore, props: FormProps): Controls {
  const { readOnly, draftKey } = props;
  const latest = useLatest(props);
  const element = useRef<HTMLFormElement>(null);
  const submission = useMemo(() => new Submission(store), [store]);
  const steps = useSteps(store, store.spec.layout === 'pages' && !readOnly && props.children === undefined);
  const keeper = useMemo(
    () =>
      draftKey === undefined || readOnly
        ? undefined
        : new DraftKeeper(draftKey, () => latest.current.draftStorage ?? localStorage),
    [draftKey, readOnly, latest],
  );

  useLayoutEffect(
    () => store.values.listen(() => latest.current.onChange?.(store.getValues() as never)),
    [store, latest],
  );
  useEffect(() => keeper?.keep(store, steps), [keeper, store, steps]);

  return useMemo((): Controls => {
    function goTo(state: FieldState, at: FieldState['path'] = []): void {
      flushSync(() => steps?.reveal(state));
      if (element.current) focusField(state, at, element.current.getRootNode() as Document);
    }
    const handle: FormHandle = {
      getValues: () => store.getValues() as never,
      setValue: (name, value) => setValue(store, name, value),
      reset(values) {
        store.reset(firstDraft(store.spec, values ?? latest.current.defaultValues), values !== undefined);
        submission.reset();
        steps?.restart();
        keeper?.clear();
      },
      async submit() {
        const isAccepted = await submission.submit((values) => latest.current.onSubmit?.(values as never));
        // Not in an effect: the host may have taken the form away by now.
        if (isAccepted) keeper?.clear();
        return isAccepted;
      },
      focus: (name) => goTo(findState(store.root, name) ?? noSuchField(name)),
    };
    return { element, submission, steps, keeper, handle, goTo };
  }, [store, submission, steps, keeper, latest]);
}
