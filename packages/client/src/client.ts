import type { FileStore, Source } from '@formwork/spec';
import {
  anyObject,
  checkListed,
  checkType,
  echoes,
  isDryRun,
  hasId,
  hasList,
  isCounts,
  isPermissions,
  isToken,
  readJson,
  type Shape,
} from './answers.ts';
import type { Client } from './api.ts';
import { createFileStore } from './files.ts';
import { requestFor } from './record-query.ts';
import { type Request, send } from './request.ts';
import { createSource } from './source.ts';
import type {
  CountQuery,
  CreateOptions,
  ModelSummary,
  PageQuery,
  RequestOptions,
  Versioned,
  WriteOptions,
} from './types.ts';

export interface ClientOptions {
  /** The server's address, without `/v1`. In a browser it defaults to the page's own. */
  url?: string;
  /** Without one, calls are anonymous. */
  token?: string;
  /** How often a request that is safe to repeat is tried again. 2 by default. */
  retries?: number;
  fetch?: typeof fetch;
}

const MEDIA_TYPES = {
  csv: 'text/csv',
  geojson: 'application/geo+json',
  json: 'application/json',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

// `randomUUID` is missing on a page that is not served over HTTPS.
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

const headersOf = ({ ifMatch, validateOnly }: WriteOptions): Request['headers'] => ({
  'If-Match': ifMatch,
  'Validate-Only': validateOnly ? 'true' : undefined,
});

export function createClient({ url = '', token, retries = 2, fetch: call }: ClientOptions = {}): Client {
  const connection = {
    url: url.replace(/\/+$/, ''),
    token,
    retries,
    fetch: call,
  };
  const json = <Value>(request: Request, shape: Shape = anyObject): Promise<Value> =>
    send(connection, request, (response) => readJson<Value>(response, shape));
  const get = <Value>(path: string[], query?: PageQuery & CountQuery, shape?: Shape): Promise<Value> =>
    json(requestFor(path, query), shape);

  function versioned<Value>(
    path: string[],
    { signal, meta }: Pick<PageQuery, 'signal' | 'meta'> = {},
    shape = anyObject,
  ): Promise<Versioned<Value>> {
    return send(connection, requestFor(path, { signal, meta }), async (response) => ({
      value: await readJson<Value>(response, shape),
      etag: response.headers.get('ETag') ?? '',
    }));
  }

  async function write(
    method: string,
    path: string[],
    body?: unknown,
    options: WriteOptions = {},
    shape = hasId,
  ): Promise<void> {
    const { signal, validateOnly } = options;
    const isAnswer: typeof shape = (answer) => shape(answer) || (validateOnly === true && isDryRun(answer));
    await json({ method, path, body, headers: headersOf(options), signal }, isAnswer);
  }

  function deleteMany(path: string[], options: WriteOptions = {}): Promise<void> {
    const request = { method: 'DELETE', path, headers: headersOf(options), signal: options.signal };
    return send(connection, request, checkListed);
  }

  async function create(
    path: string[],
    body: object,
    { signal, idempotencyKey = newKey() }: CreateOptions = {},
  ): Promise<string> {
    const headers = { 'Idempotency-Key': idempotencyKey };
    return (await json<{ id: string }>({ method: 'POST', path, body, signal, headers }, hasId)).id;
  }

  const stores = new Map<string, FileStore>();

  const client: Omit<Client, 'source' | 'sourceFor'> = {
    createToken: (options) => json({ method: 'POST', path: ['tokens'], signal: options?.signal }, isToken),
    getToken: (options) => get(['token'], options, isToken),
    deleteToken: (id, options) => write('DELETE', ['tokens', id], undefined, options),

    listModels: async (options) =>
      (await get<{ models: ModelSummary[] }>(['models'], options, hasList('models'))).models,
    createModel: (content, options) => create(['models'], content, options),
    putModel: (model, content, options) => write('PUT', ['models', model], content, options),
    deleteModel: (model, options) => deleteMany(['models', model], options),
    getDefinition: (model, options) => versioned(['models', model, 'definition'], options),
    putDefinition: (model, definition, options) =>
      write('PUT', ['models', model, 'definition'], definition, options, echoes(definition)),
    getSchema: (model, options) => get(['models', model, 'schema'], options),

    getPermissions: (model, options) => get(['models', model, 'permissions'], options, isPermissions),
    putPermissions: (model, body, options) =>
      json({ method: 'PUT', path: ['models', model, 'permissions'], body, signal: options?.signal }, isPermissions),
    patchPermissions: (model, body, options) =>
      json({ method: 'PATCH', path: ['models', model, 'permissions'], body, signal: options?.signal }, isPermissions),

    listRecords: (model: string, query?: PageQuery) =>
      get<never>(['models', model, 'records'], { ...query, limit: query?.limit ?? 100 }, hasList('records')),
    async *allRecords(model: string, query: PageQuery = {}) {
      let { cursor } = query;
      do {
        const page = await client.listRecords<never>(model, { limit: 1000, ...query, cursor, total: false });
        yield* page.records;
        cursor = page.next;
      } while (cursor);
    },
    countRecords: (model, query) => get(['models', model, 'counts'], query, isCounts),
    exportRecords: (model, format, query) =>
      send(
        connection,
        {
          ...requestFor(['models', model, 'records'], query, format === 'xlsx'),
          headers: { Accept: MEDIA_TYPES[format] },
        },
        (response) => checkType(response, MEDIA_TYPES[format]),
      ),
    createRecord: (model, values, options) => create(['models', model, 'records'], values, options),
    async getReceipt(model, idempotencyKey, { signal } = {}) {
      const request = { path: ['models', model, 'receipt'], headers: { 'Idempotency-Key': idempotencyKey }, signal };
      return (await json<{ id: string | null }>(request, (body) => body.id === null || hasId(body))).id ?? undefined;
    },
    validateRecord: (model, values, options) =>
      write('POST', ['models', model, 'records'], values, { ...options, validateOnly: true }),
    getRecord: (model: string, id: string, options?: RequestOptions) =>
      versioned<never>(['models', model, 'records', id], options, hasId),
    putRecord: (model, id, values, options) => write('PUT', ['models', model, 'records', id], values, options),
    patchRecord: (model, id, values, options) => write('PATCH', ['models', model, 'records', id], values, options),
    deleteRecord: (model, id, options) => write('DELETE', ['models', model, 'records', id], undefined, options),
    deleteAllRecords: (model, options) => deleteMany(['models', model, 'records'], options),

    files(model) {
      const store = stores.get(model) ?? createFileStore(connection, model);
      stores.set(model, store);
      return store;
    },
    exportFiles: (model, query) =>
      send(connection, requestFor(['models', model, 'files'], query), (response) =>
        checkType(response, 'application/zip'),
      ),
  };
  const source = createSource(client);
  const sourceFor = (holder: string): Source => ({
    ...source,
    definition: (model, { signal }) =>
      json({ path: ['models', model, 'definition'], query: { embedded_in: holder }, signal }),
  });
  return { ...client, source, sourceFor };
}
