import type { FileRules, FileValue } from '@formwork/spec';
import { formatBytes } from '@formwork/spec/internal';
import { HttpError } from '../protocol/errors.ts';
import type { Commit, ModelCall } from '../http/route.ts';
import type { StreamedBody } from '../protocol/streamed-body.ts';
import { abandonFile, completeFile, renewReservation, reserveFile, usageOf } from '../storage/files.ts';
import { digest, newId } from '../storage/ids.ts';
import { holdModel } from '../storage/models.ts';
import type { ByteStore } from '../byte-stores/byte-store.ts';
import { assertStoreIsThere } from '../byte-stores/check-store.ts';
import { safeName, takesFile, whyNotTaken } from '../files/content-test.ts';
import { detectType, HEAD_BYTES } from '../files/detect-type.ts';
import { fileRulesAt } from '../records/file-fields.ts';
import { cleanName } from '../files/names.ts';
import { type Bound, networkOf, roomLeft, tightest } from '../files/room.ts';

const WAITING_MS = 7 * 24 * 3_600_000;
/** A reservation is renewed while its bytes come, so that one which a crash leaves behind is soon free again. */
const ARRIVING_MS = 5 * 60_000;
const RENEWAL_MS = 60_000;

export type UploadCall = ModelCall & { body: StreamedBody };

export function storeOf({ store }: Pick<ModelCall, 'store'>): ByteStore {
  if (store) return store;
  throw HttpError.of(
    501,
    'path',
    'path',
    'This server has no place for files. Set FORMWORK_FILES to a folder or to s3://bucket/prefix',
  );
}

const refusal = (status: number, code: string, description: string): HttpError =>
  new HttpError(status, [{ location: 'body', name: 'body', code, description }]);

async function rulesOf({ specs, model, query: { field = '' } }: UploadCall): Promise<FileRules> {
  const rules = fileRulesAt((await specs.of(model)).spec.outline, field);
  if (rules) return rules;
  throw HttpError.of(
    400,
    'querystring',
    'field',
    `field must name a field of this model that takes files, and “${field}” does not`,
  );
}

function checkSize(size: number | undefined, bound: Bound): void {
  if ((size ?? 0) > bound.bytes) throw bound.refusal();
}

/** Writes the bytes of a reserved file, and gives their number. If that fails, they are left to the sweep. */
async function receive(call: UploadCall, reserved: FileValue, bound: Bound, signal: AbortSignal): Promise<number> {
  const { database, body, upkeep } = call;
  const { id } = reserved;
  const store = storeOf(call);
  let size = 0;
  let mayLandLate = false;
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const chunk of body.chunks()) {
      checkSize((size += chunk.length), bound);
      yield chunk;
    }
    mayLandLate = true;
  }
  const renew = (): void => void renewReservation(database, id, Date.now() + ARRIVING_MS).catch(() => {});
  const renewals = setInterval(renew, RENEWAL_MS);
  try {
    await store.write(id, counted(), signal);
    mayLandLate = false;
    if (await completeFile(database, reserved, size, Date.now() + WAITING_MS)) return size;
    // The sweep may have been and gone.
    await store.remove(id);
    throw HttpError.of(404, 'path', 'model_id', 'The model was deleted while this file was being sent');
  } catch (error) {
    const expires = mayLandLate && store.lateWriteMs ? Date.now() + store.lateWriteMs : 0;
    // If this fails too, the reservation runs out.
    await abandonFile(database, reserved, expires).catch(() => {});
    upkeep.sweep();
    throw error;
  } finally {
    clearInterval(renewals);
  }
}

/** Checks all that can be known from an upload's first bytes, and gives the function that stores it. */
export async function planUpload(call: UploadCall): Promise<(commit: Commit) => Promise<FileValue>> {
  const { database, config, model, caller, body, headers } = call;
  await assertStoreIsThere(database, storeOf(call));
  const { accept, maxBytes = Infinity } = await rulesOf(call);
  const given = cleanName(call.query.name ?? '');
  if (
    /^multipart\/form-data/i.test(headers['content-type'] ?? '') ||
    (headers['content-encoding'] ?? 'identity') !== 'identity'
  )
    throw HttpError.of(
      415,
      'header',
      'Content-Type',
      'The body must be the file’s own bytes, not a form and not encoded',
    );

  const bytes = Math.min(maxBytes, config.fileLimit);
  const limit = {
    bytes,
    refusal: () => refusal(413, 'file_size', `“${given}” is larger than ${formatBytes(bytes, 'en')}`),
  };
  checkSize(body.size, limit);
  const address = digest(call.secret, networkOf(call.address));
  const isOwner = Boolean(caller.token && model.permissions[caller.id]?.includes('update_definition'));
  checkSize(body.size, roomLeft(config, await usageOf(database, address), isOwner));

  const head = await body.head(HEAD_BYTES);
  const type = await detectType(head, given, headers['content-type']);
  const name = cleanName(safeName({ name: given, type }, accept));
  if (!takesFile(accept, { name, type }))
    throw refusal(
      415,
      'file_type',
      head.length > 0 ? whyNotTaken(accept, { name: given, type }) : `“${given}” is empty`,
    );

  return async (commit) => {
    const file = { id: newId(), name, type, size: 0 };
    let bound: Bound = limit;
    await commit(async (inside) => {
      await holdModel(inside, model);
      bound = tightest(limit, roomLeft(config, await usageOf(inside, address, { lock: true }), isOwner));
      checkSize(body.size, bound);
      // A body that does not say its size holds all the room that it might need, until it ends.
      file.size = body.size ?? bound.bytes;
      const expires = Date.now() + ARRIVING_MS;
      await reserveFile(inside, { ...file, modelId: model.id, uploader: caller.id }, address, expires);
    });
    return { ...file, size: await call.upkeep.finishBeforeStop((signal) => receive(call, file, bound, signal)) };
  };
}
