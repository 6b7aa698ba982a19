import { type ReactNode, useRef, useState } from 'react';
import { reasonOf } from './status.tsx';

interface Action {
  /** Does nothing while the last one is under way. */
  run(this: void, work: () => Promise<unknown>): void;
  isBusy: boolean;
  /** Says what went wrong, if something did. */
  failure: ReactNode;
}

export function useAction(explain: (error: unknown) => string = reasonOf): Action {
  const isRunning = useRef(false);
  const [state, setState] = useState<{ isBusy: boolean; error?: unknown }>({ isBusy: false });
  function finish(error?: unknown): void {
    isRunning.current = false;
    setState({ isBusy: false, error });
  }
  return {
    run(work) {
      if (isRunning.current) return;
      isRunning.current = true;
      setState({ isBusy: true });
      work().then(() => finish(), finish);
    },
    isBusy: state.isBusy,
    failure: state.error !== undefined && (
      <p role="alert" className="note" data-tone="bad">
        {explain(state.error)}
      </p>
    ),
  };
}
