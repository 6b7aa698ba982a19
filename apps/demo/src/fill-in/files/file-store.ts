import { type Client, ClientError } from '@formwork/client';
import type { FileStore, FileValue } from '@formwork/spec';
import { statusOf } from '../../page/status.tsx';
import { getClient } from '../../session/session.ts';
import { isLocal, newLocalId } from './file-values.ts';
import { keepFile, keptFile } from './kept-files.ts';

type UploadRequest = Parameters<FileStore['upload']>[1];

const STALL_MS = 20_000;
/** After the last byte, the server may have to pass the file on to S3, and to try that again. */
const STORING_MS = 120_000;
const PAUSE_MS = 2000;

/** Too large, of the wrong type, or for a server that takes no files: waiting would not help. */
export const isFileRefused = (error: unknown): boolean => [413, 415, 501].includes(statusOf(error) ?? 0);

/** A slow upload may take as long as it needs, but one that stands still is given up. */
export async function upload(
  client: Client,
  model: string,
  file: File,
  { field, signal, onProgress }: Pick<UploadRequest, 'field'> & Partial<UploadRequest>,
): Promise<FileValue> {
  signal?.throwIfAborted();
  const request = new AbortController();
  const abort = (): void => request.abort();
  let timer = setTimeout(abort, STALL_MS);
  signal?.addEventListener('abort', abort);
  try {
    return await client.files(model).upload(file, {
      field,
      signal: request.signal,
      onProgress(fraction) {
        clearTimeout(timer);
        timer = setTimeout(abort, fraction < 1 ? STALL_MS : STORING_MS);
        onProgress?.(fraction);
      },
    });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
}

let running = 0;

/** Resolves once no form is uploading. It starts with a pause, in which a photo that was just taken is scaled. */
export async function whenUploadsRest(): Promise<void> {
  const isBusy = (): boolean => running > 0;
  do await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  while (isBusy());
}

/** The server's store, but a file that cannot be uploaded now gets an id of this device's, and goes with its answer. */
export function createFileStore(model: string, onKept: (id: string) => void): FileStore {
  async function uploadAndKeep(file: File, request: UploadRequest): Promise<FileValue> {
    const { name, type, size } = file;
    let value: FileValue;
    try {
      value = await upload(await getClient(), model, file, request);
    } catch (error) {
      if (request.signal.aborted || isFileRefused(error)) throw error;
      value = { id: newLocalId(), name, type: type || 'application/octet-stream', size };
    }
    await keepFile(value.id, file);
    onKept(value.id);
    return value;
  }
  return {
    upload(file, request) {
      running++;
      return uploadAndKeep(file, request).finally(() => running--);
    },
    async read(value, request) {
      const kept = await keptFile(value.id);
      if (!kept && isLocal(value.id)) throw new ClientError(410, []);
      return kept ?? (await getClient()).files(model).read(value, request);
    },
    async remove(value) {
      if (!isLocal(value.id)) await (await getClient()).files(model).remove?.(value);
    },
  };
}
