import { acceptsFile, type FileRules, type FileValue } from '@formwork/spec';
import { formatBytes } from '@formwork/spec/internal';
import { UPLOAD_MS } from '../http/body-deadline.ts';
import { HttpError } from '../http/errors.ts';
import type { Commit, ModelCall } from '../http/route.ts';
import type { StreamedBody } from '../http/streamed-body.ts';
import { abandonFile, completeFile, reserveFile, usageOf } from '../storage/files.ts';
import { digest, newId } from '../storage/ids.ts';
import { holdModel } from '../storage/models.ts';
import type { ByteStore } from './byte-store.ts';
import { detectType, HEAD_BYTES } from './detect-type.ts';
import { fileRulesAt } from './file-fields.ts';
import { cleanName } from './names.ts';
import { type Bound, networkOf, roomLeft, tightest } from './room.ts';

const WAITING_MS = 7 * 24 * 3_600_000;
/** Well past the time that any instance gives an upload. */
const ARRIVING_MS = 2 * UPLOAD_MS;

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
async function receive(call: UploadCall, reserved: FileValue, bound: Bound): Promise<number> {
  const { database, body, upkeep } = call;
  const store = storeOf(call);
  let size = 0;
  let mayLandLate = false;
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const chunk of body.chunks()) {
      checkSize((size += chunk.length), bound);
      mayLandLate = size === body.size;
      yield chunk;
    }
    mayLandLate = true;
  }
  try {
    await store.write(reserved.id, counted(), body.size);
    mayLandLate = false;
    if (await completeFile(database, reserved, size, Date.now() + WAITING_MS)) return size;
    throw HttpError.of(404, 'path', 'model_id', 'The model was deleted while this file was being sent');
  } catch (error) {
    const expires = mayLandLate && store.lateWriteMs ? Date.now() + store.lateWriteMs : 0;
    // If this fails too, the reservation runs out.
    await abandonFile(database, reserved.id, expires).catch(() => {});
    upkeep.sweep();
    throw error;
  }
}

/** Checks all that can be known from an upload's first bytes, and gives the function that stores it. */
export async function planUpload(call: UploadCall): Promise<(commit: Commit) => Promise<FileValue>> {
  const { database, config, model, caller, body, headers } = call;
  storeOf(call);
  const { accept, maxBytes = Infinity } = await rulesOf(call);
  const name = cleanName(call.query.name ?? '');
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
    refusal: () => refusal(413, 'file_size', `“${name}” is larger than ${formatBytes(bytes, 'en')}`),
  };
  checkSize(body.size, limit);
  const address = digest(call.secret, networkOf(call.address));
  checkSize(body.size, roomLeft(config, await usageOf(database, address)));

  const { type, trueName } = await detectType(await body.head(HEAD_BYTES), name, headers['content-type']);
  // A record is checked by the name as it is.
  if (![trueName, name].every((each) => acceptsFile(accept, { name: each, type })))
    throw refusal(415, 'file_type', `“${name}” is ${type}, and this field takes ${accept}`);

  return async (commit) => {
    const file = { id: newId(), name, type, size: 0 };
    let bound: Bound = limit;
    await commit(async (inside) => {
      await holdModel(inside, model);
      bound = tightest(limit, roomLeft(config, await usageOf(inside, address, { lock: true })));
      checkSize(body.size, bound);
      // A body that does not say its size holds all the room that it might need, until it ends.
      file.size = body.size ?? bound.bytes;
      const expires = Date.now() + ARRIVING_MS;
      await reserveFile(inside, { ...file, modelId: model.id, uploader: caller.id }, address, expires);
    });
    return { ...file, size: await receive(call, file, bound) };
  };
}
