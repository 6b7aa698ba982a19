// An answer is written down before it is sent, and always sent under one key, so it arrives exactly once.
// A letter never changes: a corrected answer is a new one, since the server refuses a key that comes with another body.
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
  const letter: QueuedAnswer = {
    version: VERSION,
    key: [Date.now(), ...crypto.getRandomValues(new Uint32Array(4))].join('-'),
    ...content,
    isStored: true,
  };
  return { ...letter, isStored: mayStore && store(placeOf(letter), JSON.stringify(letter)) };
}

/** What earlier visits and other tabs have left, oldest first. */
export function lettersFor(model: string): QueuedAnswer[] {
  const letters = storedKeys(placeOf({ model, key: '' }))
    .toSorted()
    .flatMap((place) => {
      try {
        const letter = JSON.parse(readStored(place) ?? '') as QueuedAnswer;
        return letter.version === VERSION ? [letter] : [];
      } catch {
        forget(place);
        return [];
      }
    });
  // The page was left while a correction was on its way. Offered again, the refused answer would arrive twice.
  const corrected = letters.filter(({ key }) => letters.some(({ replaces }) => replaces === key));
  corrected.forEach(discard);
  return letters.filter((letter) => !corrected.includes(letter));
}

export function markRefused(letter: QueuedAnswer, refusal: string): QueuedAnswer {
  const refused = { ...letter, refusal };
  if (letter.isStored) store(placeOf(letter), JSON.stringify(refused));
  return refused;
}

export const discard = (letter: QueuedAnswer): void => forget(placeOf(letter));

/** The server itself has said no. A proxy's error page, a redirect or a failure says nothing about the answer. */
function isRefusal(error: unknown): error is ClientError {
  if (!(error instanceof ClientError)) return false;
  const { status, errors } = error;
  // Whoever says that it is too large, it will not get smaller.
  if (status === 413) return true;
  return REFUSALS.includes(status) && errors.some(({ location, code }) => location && code !== 'redirected');
}

/** Says whether it arrived, or must wait. It rejects if the server refuses it. */
export async function deliver(letter: QueuedAnswer): Promise<boolean> {
  const { model, record, token, key } = letter;
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  try {
    await createClient({ token, retries: 0 }).createRecord(model, record, { idempotencyKey: key, signal });
  } catch (error) {
    if (isRefusal(error)) throw error;
    return false;
  }
  discard(letter);
  return true;
}
