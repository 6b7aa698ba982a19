// Answers on their way to the server. Each is written down before it is sent, and stays until it has arrived.
import type { FileValue } from '@formwork/spec';
import { forget, isInStorage, readStoredJson, store, storedKeys } from '../../session/stored.ts';
import { fileIdsIn, isLocal } from '../files/file-values.ts';
import { dropFiles, isOnlyInMemory } from '../files/kept-files.ts';
import { isObject } from '../paths.ts';

const VERSION = 2;

export interface Refusal {
  reason: 'closed' | 'changed' | 'duplicate' | 'deleted' | 'interrupted' | 'invalid';
  /** In the server's words. */
  detail?: string;
}

export interface QueuedAnswer {
  version: typeof VERSION;
  /** Its place in the outbox, which its corrections take over. */
  key: string;
  /** The server stores one record under it, whichever tab sends it, and however often. */
  idempotencyKey: string;
  model: string;
  record: object;
  /** The server knows a key only together with who sent it. */
  token: string | undefined;
  /** What it was written against. */
  definition?: unknown;
  /** What the server made of the files that went with it, by their ids in `record`. */
  uploads?: Record<string, FileValue>;
  /** Another version of it may have been sent under the same key. */
  isCorrection?: boolean;
  /** It is in this browser's storage, and not only in the page. */
  isStored: boolean;
  /** It is then not sent again, but waits for its author. */
  refusal?: Refusal | undefined;
}

interface VersionOne extends Pick<QueuedAnswer, 'key' | 'model' | 'record' | 'token' | 'isStored'> {
  version: 1;
  refusal?: string;
}

type AnswerId = Pick<QueuedAnswer, 'model' | 'key'>;

const placeOf = ({ model, key }: AnswerId): string => `outbox:${encodeURIComponent(model)}:${key}`;

/** Those that hold a password, or that the storage would not take. */
const unstored = new Map<string, QueuedAnswer>();

export const newKey = (): string => [Date.now(), ...crypto.getRandomValues(new Uint32Array(4))].join('-');

/** For a further record. Two tabs come to the same one. */
export const keyAfter = (key: string): string => `${key}-0`;

function upgrade({ refusal, ...answer }: VersionOne): QueuedAnswer {
  if (refusal === undefined) return { ...answer, version: VERSION, idempotencyKey: answer.key };
  // Version 1 took any failure for a refusal, so the server may know that key.
  const idempotencyKey = keyAfter(answer.key);
  return { ...answer, version: VERSION, idempotencyKey, refusal: { reason: 'invalid', detail: refusal } };
}

/** An answer of a later version is left where it is. */
function read(place: string): QueuedAnswer | undefined {
  const answer = unstored.get(place) ?? (readStoredJson(place) as QueuedAnswer | VersionOne | undefined);
  if (!isObject(answer)) {
    forget(place);
    return undefined;
  }
  return answer.version === 1 ? upgrade(answer) : answer.version === VERSION ? answer : undefined;
}

/** As it is now, since another tab may have sent, corrected or deleted it. */
export const findAnswer = (place: AnswerId): QueuedAnswer | undefined => read(placeOf(place));

/** What earlier visits and other tabs have left, oldest first. */
export function queuedAnswersFor(model: string): QueuedAnswer[] {
  const start = placeOf({ model, key: '' });
  const places = new Set([...storedKeys(start), ...[...unstored.keys()].filter((place) => place.startsWith(start))]);
  return [...places].toSorted().flatMap((place) => read(place) ?? []);
}

/** Writes it to the storage if `isStored` allows that and there is room, and otherwise keeps it in the page. */
export function save(content: Omit<QueuedAnswer, 'version'>): QueuedAnswer {
  const answer: QueuedAnswer = { ...content, version: VERSION };
  const place = placeOf(answer);
  unstored.delete(place);
  if (answer.isStored && store(place, JSON.stringify(answer))) return answer;
  const held = { ...answer, isStored: false };
  unstored.set(place, held);
  return held;
}

/** Once an answer waits in the page alone, the refused one that it corrects must not come back. */
export const forgetStored = (place: AnswerId): void => forget(placeOf(place));

export function discard(place: AnswerId): void {
  unstored.delete(placeOf(place));
  forgetStored(place);
}

/** Whether all of it would outlast this page. */
export const isSafeToLeave = ({ isStored, record, uploads }: QueuedAnswer): boolean =>
  isStored && !fileIdsIn(record).some((id) => isLocal(id) && !uploads?.[id] && isOnlyInMemory(id));

/** Drops the bytes of those files that no draft and no queued answer names. */
export function releaseFiles(ids: Iterable<string>): Promise<void> {
  const held = new Set([...unstored.values()].flatMap(({ record }) => fileIdsIn(record)));
  return dropFiles([...ids].filter((id) => !held.has(id) && !isInStorage(id)));
}
