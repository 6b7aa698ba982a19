import type { FileStore, JsonObject, Source } from '@formwork/spec';
import type { PermissionEdits, Permissions } from './permissions.ts';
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
  putDefinition(model: string, definition: unknown, options?: WriteOptions): Promise<void>;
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
  /** The id of the record that this caller has created with an idempotency key, if there is one. */
  getReceipt(model: string, idempotencyKey: string, options?: RequestOptions): Promise<string | undefined>;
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
