import type { FileStore, FileValue } from '@formwork/spec';
import { checkDownload, hasId, isFile, readJson } from './answers.ts';
import { type Connection, send } from './request.ts';
import { fetchWithProgress } from './upload-progress.ts';

export function createFileStore(connection: Connection, model: string): FileStore {
  const path = ['models', model, 'files'];
  return {
    async upload(file, { field, signal, onProgress }) {
      const request = { method: 'POST', path, query: { field: field.join('.'), name: file.name }, bytes: file, signal };
      // A caller's own `fetch` may add what the server needs, so it is never passed over.
      const call = connection.fetch ?? fetchWithProgress(onProgress);
      const { id, name, type, size } = await send({ ...connection, fetch: call }, request, (response) =>
        readJson<FileValue>(response, isFile),
      );
      onProgress(1);
      return { id, name, type, size };
    },
    read: ({ id }, { signal }) => send(connection, { path: [...path, id], signal }, checkDownload),
    async remove({ id }) {
      await send(connection, { method: 'DELETE', path: [...path, id] }, (response) => readJson(response, hasId));
    },
  };
}
