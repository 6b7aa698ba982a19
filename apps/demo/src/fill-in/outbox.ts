// An answer is written down before it is sent, and always sent under one key, so it arrives exactly once.
// A queued answer never changes: a correction is a new one, since the server refuses a known key with another body.
import { ClientError, createClient } from '@formwork/client';
import { forget, readStored, store, storedKeys } from '../session/stored.ts';

const VERSION = 1;
const TIMEOUT_MS = 20_000;
const REFUSALS = [400, 401, 403, 404, 410, 422];

export interface QueuedAnswer {
  version: typeof VERSION;
  key: string;
  model: string;
  record: object;
  /** The server knows a key only together with who sent it. */
  token: string | undefined;
  /** It outlasts this page. */
  isStored: boolean;
  /** Why the server refused it. It is then not sent again, but waits for its author. */
  refusal?: string;
  /** The key of the refused answer that this one corrects. */
  replaces?: string;
}

const placeOf = ({ model, key }: Pick<QueuedAnswer, 'model' | 'key'>): string =>
  `outbox:${encodeURIComponent(model)}:${key}`;

export function write(
  content: Pick<QueuedAnswer, 'model' | 'record' | 'token' | 'replaces'>,
  mayStore: boolean,
): QueuedAnswer {
  const answer: QueuedAnswer = {
    version: VERSION,
    key: [Date.now(), ...crypto.getRandomValues(new Uint32Array(4))].join('-'),
    ...content,
    isStored: true,
  };
  return { ...answer, isStored: mayStore && store(placeOf(answer), JSON.stringify(answer)) };
}

/** What earlier visits and other tabs have left, oldest first. */
export function queuedAnswersFor(model: string): QueuedAnswer[] {
  const queue = storedKeys(placeOf({ model, key: '' }))
    .toSorted()
    .flatMap((place) => {
      try {
        const answer = JSON.parse(readStored(place) ?? '') as QueuedAnswer;
        return answer.version === VERSION ? [answer] : [];
      } catch {
        forget(place);
        return [];
      }
    });
  // The page was left while a correction was on its way. Offered again, the refused answer would arrive twice.
  const corrected = queue.filter(({ key }) => queue.some(({ replaces }) => replaces === key));
  corrected.forEach(discard);
  return queue.filter((answer) => !corrected.includes(answer));
}

export function markRefused(answer: QueuedAnswer, refusal: string): QueuedAnswer {
  const refused = { ...answer, refusal };
  if (answer.isStored) store(placeOf(answer), JSON.stringify(refused));
  return refused;
}

export const discard = (answer: QueuedAnswer): void => forget(placeOf(answer));

/** The server itself has said no. A proxy's error page, a redirect or a failure says nothing about the answer. */
function isRefusal(error: unknown): error is ClientError {
  if (!(error instanceof ClientError)) return false;
  const { status, errors } = error;
  // Whoever says that it is too large, it will not get smaller.
  if (status === 413) return true;
  return REFUSALS.includes(status) && errors.some(({ location, code }) => location && code !== 'redirected');
}

/** Says whether it arrived, or must wait. It rejects if the server refuses it. */
export async function deliver(answer: QueuedAnswer): Promise<boolean> {
  const { model, record, token, key } = answer;
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  try {
    await createClient({ token, retries: 0 }).createRecord(model, record, { idempotencyKey: key, signal });
  } catch (error) {
    if (isRefusal(error)) throw error;
    return false;
  }
  discard(answer);
  return true;
}
