import { useEffect, useState } from 'react';
import { isDenial, reasonOf } from '../page/status.tsx';
import { deliver, discard, type QueuedAnswer, queuedAnswersFor, markRefused } from './outbox.ts';

const RETRY_MS = 5000;

export const CLOSED = 'This form is not taking answers from you.';
export const refusalOf = (error: unknown): string => (isDenial(error) ? CLOSED : reasonOf(error));

interface Delivery {
  stage: 'filling' | 'waiting' | 'sent';
  /** They are sent as soon as they can be, at any stage. */
  waiting: QueuedAnswer[];
  /** The refused answer that is in the form. */
  returned: QueuedAnswer | undefined;
  /** Rejects if the server refuses the answer. */
  send(this: void, answer: QueuedAnswer): Promise<void>;
  /** Goes to an empty form, and gives up the refused answer if one is showing. */
  startAgain(this: void): void;
}

/** Follows answers from the form to the server. Those that an earlier visit left go first. */
export function useDelivery(model: string): Delivery {
  const [queue, setQueue] = useState(() => queuedAnswersFor(model));
  const [isFillingAnew, setFillingAnew] = useState(queue.length === 0);
  const waiting = queue.filter(({ refusal }) => refusal === undefined);
  const [next] = waiting;
  // A refusal does not interrupt someone who is filling in the next answer.
  const returned = isFillingAnew ? undefined : queue.find(({ refusal }) => refusal !== undefined);

  useEffect(() => {
    if (!next) return undefined;
    const listeners = new AbortController();
    const { signal } = listeners;
    const retry = (): void =>
      void deliver(next).then(
        // By key, since tries overlap, and another may have marked it as refused.
        (hasArrived) => hasArrived && setQueue((all) => all.filter(({ key }) => key !== next.key)),
        (error: unknown) => {
          if (signal.aborted) return;
          const refused = markRefused(next, refusalOf(error));
          setQueue((all) => all.map((answer) => (answer === next ? refused : answer)));
        },
      );
    retry();
    const timer = setInterval(retry, RETRY_MS);
    addEventListener('online', retry, { signal });
    return () => {
      clearInterval(timer);
      listeners.abort();
    };
  }, [next]);

  const wouldBeLost = queue.some(({ isStored }) => !isStored);
  useEffect(() => {
    const listeners = new AbortController();
    if (wouldBeLost) addEventListener('beforeunload', (event) => event.preventDefault(), { signal: listeners.signal });
    return () => listeners.abort();
  }, [wouldBeLost]);

  function dropReturned(): void {
    if (returned) discard(returned);
    setQueue((all) => all.filter((answer) => answer !== returned));
  }

  return {
    stage: isFillingAnew || returned ? 'filling' : next ? 'waiting' : 'sent',
    waiting,
    returned,
    async send(answer) {
      try {
        if (!(await deliver(answer))) setQueue((all) => [...all, answer]);
      } catch (error) {
        discard(answer);
        throw error;
      }
      dropReturned();
      setFillingAnew(false);
    },
    startAgain() {
      dropReturned();
      setFillingAnew(true);
    },
  };
}
