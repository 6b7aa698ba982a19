import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { forget, readStored, store } from '../../session/stored.ts';
import { fileIdsIn } from '../files/file-values.ts';
import { olderFiles } from '../files/kept-files.ts';
import { type Attempt, deliver } from './deliver.ts';
import {
  discard,
  findAnswer,
  forgetStored,
  isSafeToLeave,
  newKey,
  type QueuedAnswer,
  queuedAnswersFor,
  releaseFiles,
  save,
} from './outbox.ts';

const RETRY_MS = 5000;

type Content = Pick<QueuedAnswer, 'record' | 'token' | 'definition' | 'isStored'>;

export interface Delivery {
  stage: 'filling' | 'waiting' | 'sent';
  /** They are sent as soon as they can be, at any stage. */
  waiting: QueuedAnswer[];
  /** The refused answer that is in the form. */
  returned: QueuedAnswer | undefined;
  /** `onStored` is called once the answer would outlast the page. One that is refused here stays with the form. */
  send(this: void, content: Content, onStored: () => void): Promise<Attempt>;
  /** Goes to an empty form, and gives up the refused answer if one is showing. */
  startAgain(this: void): void;
}

/** Tries now, and again whenever that may help, one try at a time. */
function useRetries(answer: QueuedAnswer | undefined, onAttempt: (key: string, attempt: Attempt) => void): void {
  const tryOnce = useEffectEvent(async () => answer && onAttempt(answer.key, await deliver(answer)));
  const key = answer?.key;
  useEffect(() => {
    if (key === undefined) return undefined;
    const listeners = new AbortController();
    const { signal } = listeners;
    let isTrying = false;
    function retry(): void {
      if (isTrying) return;
      isTrying = true;
      void tryOnce().finally(() => (isTrying = false));
    }
    retry();
    const timer = setInterval(retry, RETRY_MS);
    addEventListener('online', retry, { signal });
    return () => {
      clearInterval(timer);
      listeners.abort();
    };
  }, [key]);
}

function useLeaveWarning(wouldBeLost: boolean): void {
  useEffect(() => {
    const listeners = new AbortController();
    if (wouldBeLost) addEventListener('beforeunload', (event) => event.preventDefault(), { signal: listeners.signal });
    return () => listeners.abort();
  }, [wouldBeLost]);
}

/** Leaving breaks a request off. An answer that would then wait in the page alone stays with its form, and its draft. */
async function deliverFromPage(answer: QueuedAnswer): Promise<Attempt> {
  let isLeaving = false;
  function warn(event: Event): void {
    isLeaving = true;
    event.preventDefault();
  }
  addEventListener('beforeunload', warn);
  const attempt = await deliver(answer).finally(() => removeEventListener('beforeunload', warn));
  const isWaiting = attempt.answer && !attempt.answer.refusal;
  return isLeaving && isWaiting ? { answer: { ...answer, refusal: { reason: 'interrupted' } } } : attempt;
}

/** Follows answers from the form to the server. Those that an earlier visit left go first. */
export function useDelivery(model: string, onRefused: (isShown: boolean) => void): Delivery {
  const [queue, setQueue] = useState(() => queuedAnswersFor(model));
  const [isFillingAnew, setFillingAnew] = useState(queue.length === 0);
  /** The returned answer that another tab has dealt with, once its author has been told so. */
  const settled = useRef<string>(undefined);
  const waiting = queue.filter(({ refusal }) => !refusal);
  // A refusal does not interrupt someone who is filling in the next answer.
  const returned = isFillingAnew ? undefined : queue.find(({ refusal }) => refusal);
  const without = (key: string | undefined) => (all: QueuedAnswer[]) => all.filter((other) => other.key !== key);

  useRetries(waiting[0], (key, { answer }) => {
    setQueue((all) => all.flatMap((other) => (other.key === key ? (answer ?? []) : other)));
    if (answer?.refusal) onRefused(!isFillingAnew);
  });
  useLeaveWarning(!queue.every(isSafeToLeave));
  useEffect(() => void olderFiles().then(releaseFiles), []);

  // An answer that may not be stored leaves its key behind while it is sent, for its draft to use after a reload.
  const keyInUse = `sending:${model}`;

  async function send(content: Content, onStored: () => void): Promise<Attempt> {
    const corrected = returned && returned.key !== settled.current ? findAnswer(returned) : undefined;
    if (returned && returned.key !== settled.current && !corrected?.refusal) {
      settled.current = returned.key;
      return { answer: { ...returned, refusal: { reason: 'duplicate' } } };
    }
    const key = corrected?.key ?? newKey();
    const earlierKey = corrected?.idempotencyKey ?? (content.isStored ? undefined : readStored(keyInUse));
    const idempotencyKey = earlierKey ?? key;
    const written = save({ ...content, model, key, idempotencyKey, isCorrection: earlierKey !== undefined });
    if (written.isStored) onStored();
    else if (!corrected) store(keyInUse, idempotencyKey);

    const attempt = await (written.isStored ? deliver : deliverFromPage)(written);
    const { answer } = attempt;
    if (!written.isStored && answer?.refusal?.reason !== 'interrupted') forget(keyInUse);
    if (answer?.refusal) {
      if (corrected) save({ ...corrected, idempotencyKey: answer.idempotencyKey });
      else discard(answer);
      return attempt;
    }
    if (answer && !answer.isStored) forgetStored(answer);
    void releaseFiles(fileIdsIn(returned?.record));
    setQueue((all) => [...without(returned?.key)(all), ...(answer ? [answer] : [])]);
    setFillingAnew(false);
    return attempt;
  }

  return {
    stage: isFillingAnew || returned ? 'filling' : waiting.length > 0 ? 'waiting' : 'sent',
    waiting,
    returned,
    send,
    startAgain() {
      // Another tab's correction may have taken its place.
      if (returned && findAnswer(returned)?.refusal) discard(returned);
      void releaseFiles(fileIdsIn(returned?.record));
      setQueue(without(returned?.key));
      setFillingAnew(true);
    },
  };
}
