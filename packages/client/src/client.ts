import type { FileStore, JsonObject, Source } from '@formwork/spec';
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
import { createFileStore } from './files.ts';
import type { PermissionEdits, Permissions } from './permissions.ts';
import { requestFor } from './record-query.ts';
import { type Request, send } from './request.ts';
import { createSource } from './source.ts';
import type {
  CountQuery,
  Counts,
  CreateOptions,
  ExportFormat,
  ExportQuery,
  ModelContent,
  ModelSummary,
  Page,
  PageQuery,
  PageWithMeta,
  RecordQuery,
  RecordWithMeta,
  RequestOptions,
  StoredRecord,
  Token,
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

/** Each call rejects with a `ClientError`. */
export interface Client {
  createToken(options?: RequestOptions): Promise<Token>;
  /** The client's own token, with its credentials. */
  getToken(options?: RequestOptions): Promise<Token>;
  deleteToken(credentialsId: string, options?: RequestOptions): Promise<void>;

  listModels(options?: RequestOptions): Promise<ModelSummary[]>;
  /** Gives the new model's id. */
  createModel(content: ModelContent, options?: CreateOptions): Promise<string>;
  /** Creates the model, or replaces it, records and all. */
  putModel(model: string, content: ModelContent, options?: RequestOptions): Promise<void>;
  deleteModel(model: string, options?: RequestOptions): Promise<void>;
  getDefinition(model: string, options?: RequestOptions): Promise<Versioned<unknown>>;
  /** Leaves records and permissions as they are. */
  putDefinition(model: string, definition: unknown, options?: Omit<WriteOptions, 'validateOnly'>): Promise<void>;
  getSchema(model: string, options?: RequestOptions): Promise<JsonObject>;

  getPermissions(model: string, options?: RequestOptions): Promise<Permissions>;
  /** Replaces every entry, the caller's own too. */
  putPermissions(model: string, permissions: PermissionEdits, options?: RequestOptions): Promise<Permissions>;
  patchPermissions(model: string, edits: PermissionEdits, options?: RequestOptions): Promise<Permissions>;

  /** One page, of 100 records unless `limit` says otherwise. */
  listRecords<Values = JsonObject>(model: string, query: PageQuery & { meta: true }): Promise<PageWithMeta<Values>>;
  listRecords<Values = JsonObject>(model: string, query?: PageQuery): Promise<Page<Values>>;
  /** Every record, fetched a page at a time as the loop goes on. */
  allRecords<Values = JsonObject>(
    model: string,
    query: PageQuery & { meta: true },
  ): AsyncIterable<RecordWithMeta<Values>>;
  allRecords<Values = JsonObject>(model: string, query?: PageQuery): AsyncIterable<StoredRecord<Values>>;
  countRecords(model: string, query?: CountQuery): Promise<Counts>;
  /** Gives the response unread, to be streamed or saved. */
  exportRecords(model: string, format: ExportFormat | 'xlsx', query?: ExportQuery): Promise<Response>;
  /** Gives the new record's id. */
  createRecord(model: string, values: object, options?: CreateOptions): Promise<string>;
  /** Checks a record as `createRecord` would, and stores nothing. */
  validateRecord(model: string, values: object, options?: RequestOptions): Promise<void>;
  getRecord<Values = JsonObject>(
    model: string,
    id: string,
    options: RequestOptions & { meta: true },
  ): Promise<Versioned<RecordWithMeta<Values>>>;
  getRecord<Values = JsonObject>(
    model: string,
    id: string,
    options?: RequestOptions,
  ): Promise<Versioned<StoredRecord<Values>>>;
  putRecord(model: string, id: string, values: object, options?: WriteOptions): Promise<void>;
  /** Changes top-level values. `null` clears one. */
  patchRecord(model: string, id: string, values: object, options?: WriteOptions): Promise<void>;
  deleteRecord(model: string, id: string, options?: WriteOptions): Promise<void>;
  deleteAllRecords(model: string, options?: RequestOptions): Promise<void>;

  /** For `<Form files>`: uploads go to this model. It is the same store each time, so it may be asked for in a render. */
  files(model: string): FileStore;
  /** The files of the records that the caller may read, as a zip. Gives the response unread, to be streamed or saved. */
  exportFiles(model: string, query?: RecordQuery): Promise<Response>;

  /** For `<Form source>`: relation fields search this server. */
  readonly source: Source;
  /** `source`, for the form of one model. It embeds only the models that this one's author named, not later owners of their ids. */
  sourceFor(model: string): Source;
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
    await json({ method, path, body, headers: headersOf(options), signal }, validateOnly ? isDryRun : shape);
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
