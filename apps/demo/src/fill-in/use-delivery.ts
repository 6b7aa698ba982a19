import { useEffect, useState } from 'react';
import { deliver, discard, type Letter, waitingFor } from './outbox.ts';

const RETRY_MS = 5000;

type Stage =
  | { name: 'filling'; returned?: { letter: Letter; error: unknown } }
  | { name: 'waiting'; letter: Letter }
  | { name: 'sent' };

interface Delivery {
  stage: Stage;
  /** Rejects if the server refuses the answer. */
  send(this: void, letter: Letter): Promise<void>;
  startAgain(this: void): void;
}

/** Follows one answer from the form to the server. One that was left waiting by an earlier visit goes first. */
export function useDelivery(model: string): Delivery {
  const firstStage = (): Stage => {
    const letter = waitingFor(model);
    return letter ? { name: 'waiting', letter } : { name: 'filling' };
  };
  const [stage, setStage] = useState(firstStage);

  useEffect(() => {
    if (stage.name !== 'waiting') return undefined;
    const { letter } = stage;
    const listeners = new AbortController();
    const { signal } = listeners;
    const retry = (): void =>
      void deliver(letter).then(
        (hasArrived) => hasArrived && !signal.aborted && setStage({ name: 'sent' }),
        (error: unknown) => signal.aborted || setStage({ name: 'filling', returned: { letter, error } }),
      );
    retry();
    const timer = setInterval(retry, RETRY_MS);
    addEventListener('online', retry, { signal });
    if (!letter.isStored) addEventListener('beforeunload', (event) => event.preventDefault(), { signal });
    return () => {
      clearInterval(timer);
      listeners.abort();
    };
  }, [stage]);

  return {
    stage,
    async send(letter) {
      // An answer that came back is kept until this one replaces it.
      if (stage.name === 'filling' && stage.returned) discard(stage.returned.letter);
      try {
        setStage((await deliver(letter)) ? { name: 'sent' } : { name: 'waiting', letter });
      } catch (error) {
        discard(letter);
        throw error;
      }
    },
    startAgain: () => setStage(firstStage),
  };
}
