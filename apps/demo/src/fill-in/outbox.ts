// An answer is written down before it is sent, and always sent under one key, so it arrives exactly once.
import { ClientError, createClient } from '@formwork/client';
import { forget, readStored, store, storedKeys } from '../session/stored.ts';

const VERSION = 1;
const TIMEOUT_MS = 20_000;

export interface Letter {
  version: typeof VERSION;
  key: string;
  model: string;
  record: object;
  /** The server knows a key only together with who sent it. */
  token: string | undefined;
  /** It outlasts this page. */
  isStored: boolean;
}

const placeOf = ({ model, key }: Pick<Letter, 'model' | 'key'>): string => `outbox:${encodeURIComponent(model)}:${key}`;

export function write(content: Pick<Letter, 'model' | 'record' | 'token'>, mayStore: boolean): Letter {
  const letter: Letter = {
    version: VERSION,
    key: crypto.getRandomValues(new Uint32Array(4)).join('-'),
    ...content,
    isStored: true,
  };
  return { ...letter, isStored: mayStore && store(placeOf(letter), JSON.stringify(letter)) };
}

export function waitingFor(model: string): Letter | undefined {
  for (const place of storedKeys(placeOf({ model, key: '' }))) {
    try {
      const letter = JSON.parse(readStored(place) ?? '') as Letter;
      if (letter.version === VERSION) return letter;
    } catch {
      forget(place);
    }
  }
  return undefined;
}

export const discard = (letter: Letter): void => forget(placeOf(letter));

/** Says whether it arrived, or must wait. It rejects if the server refuses it. */
export async function deliver(letter: Letter): Promise<boolean> {
  const { model, record, token, key } = letter;
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  try {
    await createClient({ token, retries: 0 }).createRecord(model, record, { idempotencyKey: key, signal });
  } catch (error) {
    if (signal.aborted || (error instanceof ClientError && error.isTemporary)) return false;
    throw error;
  }
  discard(letter);
  return true;
}
