// One try at sending an answer, with its files. All tries go under one idempotency key, so it arrives exactly once.
import { type Client, ClientError, createClient } from '@formwork/client';
import { ROOT_URL } from '../../addresses.ts';
import { toSpec } from '../../definitions.ts';
import { isDenial, statusOf } from '../../page/status.tsx';
import { isFileRefused, upload } from '../files/file-store.ts';
import { fileIdsIn, filesIn, isLocal } from '../files/file-values.ts';
import { keptFile } from '../files/kept-files.ts';
import { isSameJson, withValueAt } from '../paths.ts';
import { refitRecord } from '../refit.ts';
import { discard, findAnswer, keyAfter, type QueuedAnswer, type Refusal, releaseFiles, save } from './outbox.ts';

const TIMEOUT_MS = 20_000;
const REFUSALS = [400, 401, 403, 404, 410, 422];

export interface Attempt {
  /** As it now stands in the outbox. Absent once it has arrived. */
  answer?: QueuedAnswer;
  /** What the server found wrong with it. */
  issues?: ClientError['issues'];
}

/** The server itself has said no. A proxy's error page, a redirect or a failure says nothing about the answer. */
function isRefusal(error: unknown): error is ClientError {
  if (!(error instanceof ClientError)) return false;
  const { status, errors } = error;
  // Whoever says that it is too large, it will not get smaller.
  if (status === 413) return true;
  return REFUSALS.includes(status) && errors.some(({ location, code }) => location && code !== 'redirected');
}

const isKeyUsed = (error: unknown): boolean => isRefusal(error) && error.status === 422;

function refusalOf(error: ClientError): Refusal {
  if (isDenial(error)) return { reason: 'closed' };
  return error.status === 404 ? { reason: 'deleted' } : { reason: 'invalid', detail: error.message };
}

const post = (client: Client, { model, idempotencyKey }: QueuedAnswer, body: object): Promise<string> =>
  client.createRecord(model, body, { idempotencyKey, signal: AbortSignal.timeout(TIMEOUT_MS) });

/** The server leaves out what it has no field for, so an answer to an older form is not sent unless all of it fits. */
async function stillFits(client: Client, { model, record, definition }: QueuedAnswer): Promise<boolean> {
  const current = await client
    .getDefinition(model, { signal: AbortSignal.timeout(TIMEOUT_MS) })
    .catch((error: unknown) => {
      // Sending it will tell why.
      if (!isRefusal(error)) throw error;
    });
  if (!current || isSameJson(current.value, definition)) return true;
  return refitRecord(record, definition ? toSpec(definition) : undefined, toSpec(current.value)).record === record;
}

const KEY_IS_USED = new ClientError(422, [{ location: 'header', name: 'Idempotency-Key', description: '' }]);

/** Resolves to nothing once it has arrived. `update` writes its progress down. */
async function send(start: QueuedAnswer, update: (changes: Partial<QueuedAnswer>) => void): Promise<Refusal | void> {
  const { model, record, token } = start;
  const client = createClient({ url: ROOT_URL, token, retries: 0 });
  const files = filesIn(record);
  let { uploads = {} } = start;
  const body = (): object =>
    files.reduce((all, { path, file }) => withValueAt(all, path, uploads[file.id] ?? file) as object, record);

  /** Says whether any was still here. One that is not is left for the server to report on its field. */
  async function uploadAll(wanted: typeof files): Promise<boolean> {
    const before = uploads;
    for (const { path, file } of wanted) {
      const kept = await keptFile(file.id);
      if (!kept) continue;
      uploads = { ...uploads, [file.id]: await upload(client, model, kept, { field: path }) };
      update({ uploads });
    }
    return uploads !== before;
  }

  if (!(await stillFits(client, start))) {
    // It may have arrived before the change, with no word of that.
    if (await client.getReceipt(model, start.idempotencyKey, { signal: AbortSignal.timeout(TIMEOUT_MS) }))
      throw KEY_IS_USED;
    return { reason: 'changed' };
  }
  await uploadAll(files.filter(({ file }) => isLocal(file.id) && !uploads[file.id]));
  try {
    await post(client, start, body());
  } catch (error) {
    // The server has swept a file meanwhile, or had it from another token.
    const issues = error instanceof ClientError ? error.issues.filter(({ code }) => code === 'file_unavailable') : [];
    const gone = files.filter(({ path }) => issues.some((issue) => issue.path.join() === path.join()));
    if (!(await uploadAll(gone))) throw error;
    await post(client, start, body());
  }
}

async function attempt(known: QueuedAnswer): Promise<Attempt> {
  const found = findAnswer(known);
  if (found?.refusal) return { answer: found };
  // If it has left the outbox, another tab has sent it or the storage was cleared. The server knows which.
  let answer = found ?? { ...known, isStored: false };
  function update(changes: Partial<QueuedAnswer>): void {
    answer = findAnswer(answer) ? save({ ...answer, ...changes }) : { ...answer, ...changes, isStored: false };
  }

  try {
    const refusal = await send(answer, update);
    if (refusal) return (update({ refusal }), { answer });
  } catch (error) {
    if (!isKeyUsed(error)) {
      if (!(error instanceof ClientError) || !(isRefusal(error) || isFileRefused(error))) return { answer };
      update({ refusal: refusalOf(error) });
      return { answer, issues: statusOf(error) === 400 ? error.issues : undefined };
    }
    // With a first version, only the ids of its files can have differed. A correction may say something else.
    if (answer.isCorrection && findAnswer(answer)) {
      update({ refusal: { reason: 'duplicate' }, idempotencyKey: keyAfter(answer.idempotencyKey) });
      return { answer };
    }
  }
  discard(answer);
  await releaseFiles(fileIdsIn(answer.record));
  return {};
}

/** Tabs take turns where the browser has locks, so that no file is uploaded twice. */
export const deliver = (answer: QueuedAnswer): Promise<Attempt> =>
  'locks' in navigator
    ? navigator.locks.request(`formwork-demo:outbox:${answer.key}`, () => attempt(answer))
    : attempt(answer);
