import { readWhole } from '../byte-stores/byte-store.ts';
import { assertStoreIsThere } from '../byte-stores/check-store.ts';
import { canRunScripts, UNKNOWN_TYPE } from '../files/detect-type.ts';
import { attachment } from '../files/names.ts';
import { planUpload, storeOf, type UploadCall } from '../actions/upload.ts';
import { zipOf } from '../actions/zip.ts';
import { HttpError } from '../protocol/errors.ts';
import { ANY_TYPE, type Answer, type ModelCall, type Route } from '../http/route.ts';
import { matchingRecords } from '../models/matching-records.ts';
import { type StoredFile, withdrawFile } from '../storage/files.ts';
import { filterOf, FILTERS, optionsOf } from './record-filter.ts';
import { ID, objectOf, STRING } from '../http/schemas.ts';

const shared = { path: '/models/{model_id}/files', tag: 'Files' };

/** Whatever a file holds, a browser saves it, and would run none of it if it did not. */
const downloadHeaders = (name: string): Record<string, string> => ({
  'content-disposition': attachment(name),
  'content-security-policy': "sandbox; default-src 'none'",
});

type FileCall = ModelCall & { file: StoredFile };

async function download(call: FileCall): Promise<Answer> {
  const { database, file } = call;
  const { name, type, size } = file;
  const stored = await readWhole(storeOf(call), file);
  if (!stored) {
    await assertStoreIsThere(database, call.store);
    throw HttpError.of(404, 'path', 'file_id', 'This file is no longer whole in the store');
  }
  async function* body(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    let sent = 0;
    for await (const chunk of bytes) {
      sent += chunk.length;
      yield chunk;
    }
    if (sent !== size) throw new Error(`The store has ${sent} bytes of a file, and was given ${size}`);
  }
  const headers = { 'content-type': canRunScripts(type) ? UNKNOWN_TYPE : type, 'content-length': String(size) };
  return { body: body(stored.bytes), headers: { ...downloadHeaders(name), ...headers }, onSent: stored.close };
}

export const fileRoutes: Route[] = [
  {
    ...shared,
    id: 'post_files',
    method: 'POST',
    summary: 'Upload a file, for a record to name within 7 days. The body is its bytes',
    query: {
      field: {
        description: 'The field that it is for, like photo or people.0.photo.',
        pattern: /^[\s\S]{1,1000}$/,
        required: true,
      },
      name: { description: 'The file’s name.' },
    },
    streamsBody: true,
    statuses: [201],
    output: objectOf({ id: STRING, name: STRING, type: STRING, size: { type: 'integer' } }),
    current: () => true,
    async plan(call: UploadCall) {
      const upload = await planUpload(call);
      return {
        preview: {},
        async apply(commit) {
          const file = await upload(commit);
          const location = `${call.baseUrl}/v1/models/${encodeURIComponent(call.model.id)}/files/${file.id}`;
          return { status: 201, body: file, headers: { location } };
        },
      };
    },
  },
  {
    ...shared,
    id: 'get_files',
    method: 'GET',
    summary: 'Download the files of the records that the caller may read, as one zip',
    query: FILTERS,
    produces: ['application/zip'],
    output: {},
    async handle(call: ModelCall) {
      await assertStoreIsThere(call.database, call.store);
      const filter = { ...(await filterOf(call)), after: undefined };
      const [options, { spec }] = [await optionsOf(call), await call.specs.of(call.model)];
      const body = await zipOf(call, spec.outline, () => matchingRecords(call.database, spec, filter, options));
      return { body, headers: { ...downloadHeaders(`${call.model.id}.zip`), 'content-type': 'application/zip' } };
    },
  },
  {
    ...shared,
    path: `${shared.path}/{file_id}`,
    id: 'get_file',
    method: 'GET',
    summary: 'Download a file. Until a record has taken it, only its uploader may',
    produces: [ANY_TYPE],
    output: {},
    handle: download,
  },
  {
    ...shared,
    path: `${shared.path}/{file_id}`,
    id: 'delete_file',
    method: 'DELETE',
    summary: 'Withdraw an upload that no record has taken',
    output: ID,
    current: () => true,
    plan: ({ file: { id }, upkeep }: FileCall) => ({
      preview: { id },
      async apply(commit) {
        await commit((inside) => withdrawFile(inside, id));
        upkeep.sweep();
        return { body: { id } };
      },
    }),
  },
];
