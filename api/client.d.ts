import { FileStore, Issue, JsonObject, Path, Source, Text } from "@formwork/spec";
type Permission = `${'read' | 'update'}_${'definition' | 'permissions'}` | 'delete_model' | 'create_record' | `${'read' | 'update' | 'delete'}_${'all' | 'own'}_records`;
type Permissions = Record<string, Permission[]>;
type PermissionEdits = Readonly<Record<string, readonly `${'' | '+' | '-'}${Permission | 'ALL'}`[]>>;
export declare const presets: Record<'poll' | 'pad' | 'privateList', {
  readonly Everyone: readonly Permission[];
}>;
interface Token {
  token: string;
  credentials: {
    id: string;
    key: string;
    algorithm: 'sha256';
  };
}
interface ModelSummary {
  id: string;
  title: Text;
  description: Text;
}
interface ModelContent {
  definition: unknown;
  permissions?: PermissionEdits;
  records?: readonly object[];
}
type StoredRecord<Values = JsonObject> = Values & {
  id: string;
};
interface RecordWithMeta<Values = JsonObject> {
  id: string;
  created: string | null;
  updated: string | null;
  values: Values;
}
interface Versioned<Value> {
  value: Value;
  etag: string;
}
interface RequestOptions {
  signal?: AbortSignal;
}
interface CreateOptions extends RequestOptions {
  idempotencyKey?: string;
}
interface WriteOptions extends RequestOptions {
  ifMatch?: string;
  validateOnly?: boolean;
}
interface RecordQuery extends RequestOptions {
  q?: string;
  bbox?: readonly [west: number, south: number, east: number, north: number];
  where?: string;
  since?: string | Date;
  until?: string | Date;
  timeZone?: string;
}
interface PageQuery extends RecordQuery {
  limit?: number;
  cursor?: string;
  order?: 'asc' | 'desc';
  meta?: boolean;
  total?: boolean;
}
interface ExportQuery extends PageQuery {
  locale?: string;
}
interface CountQuery extends RecordQuery {
  include?: readonly ('choices' | 'tallies' | 'histograms' | 'days' | 'usage')[];
}
interface Page<Values = JsonObject> {
  records: StoredRecord<Values>[];
  next?: string;
  total?: number;
}
interface PageWithMeta<Values = JsonObject> extends Omit<Page, 'records'> {
  records: RecordWithMeta<Values>[];
}
interface Spread<Value> {
  count: number;
  min: Value;
  max: Value;
  mean: Value;
  bins: {
    from: Value;
    to: Value;
    count: number;
  }[];
}
type Histogram = (Spread<number> & {
  scale: 'number';
  sum: number;
}) | (Spread<string> & {
  scale: 'date';
  unit: 'day' | 'week' | 'month' | 'year';
});
interface Counts {
  total: number;
  fields: Record<string, {
    value: string | number | boolean;
    count: number;
  }[]>;
  tallies?: Record<string, {
    count: number;
    choices: {
      value: string | number | boolean;
      count: number;
    }[];
    more?: true;
  }>;
  histograms?: Record<string, Histogram>;
  days?: {
    day: string;
    count: number;
  }[];
  undated?: number;
  usage?: Record<string, {
    count: number;
    choices: {
      value: string | number | boolean;
      count: number;
    }[];
  }>;
}
type ExportFormat = 'csv' | 'geojson' | 'json';
interface Client {
  createToken(options?: RequestOptions): Promise<Token>;
  getToken(options?: RequestOptions): Promise<Token>;
  deleteToken(credentialsId: string, options?: RequestOptions): Promise<void>;
  listModels(options?: RequestOptions): Promise<ModelSummary[]>;
  createModel(content: ModelContent, options?: CreateOptions): Promise<string>;
  putModel(model: string, content: ModelContent, options?: RequestOptions): Promise<void>;
  deleteModel(model: string, options?: RequestOptions): Promise<void>;
  getDefinition(model: string, options?: RequestOptions): Promise<Versioned<unknown>>;
  putDefinition(model: string, definition: unknown, options?: WriteOptions): Promise<void>;
  getSchema(model: string, options?: RequestOptions): Promise<JsonObject>;
  getPermissions(model: string, options?: RequestOptions): Promise<Permissions>;
  putPermissions(model: string, permissions: PermissionEdits, options?: RequestOptions): Promise<Permissions>;
  patchPermissions(model: string, edits: PermissionEdits, options?: RequestOptions): Promise<Permissions>;
  listRecords<Values = JsonObject>(model: string, query: PageQuery & {
    meta: true;
  }): Promise<PageWithMeta<Values>>;
  listRecords<Values = JsonObject>(model: string, query?: PageQuery): Promise<Page<Values>>;
  allRecords<Values = JsonObject>(model: string, query: PageQuery & {
    meta: true;
  }): AsyncIterable<RecordWithMeta<Values>>;
  allRecords<Values = JsonObject>(model: string, query?: PageQuery): AsyncIterable<StoredRecord<Values>>;
  countRecords(model: string, query?: CountQuery): Promise<Counts>;
  exportRecords(model: string, format: ExportFormat | 'xlsx', query?: ExportQuery): Promise<Response>;
  createRecord(model: string, values: object, options?: CreateOptions): Promise<string>;
  getReceipt(model: string, idempotencyKey: string, options?: RequestOptions): Promise<string | undefined>;
  validateRecord(model: string, values: object, options?: RequestOptions): Promise<void>;
  getRecord<Values = JsonObject>(model: string, id: string, options: RequestOptions & {
    meta: true;
  }): Promise<Versioned<RecordWithMeta<Values>>>;
  getRecord<Values = JsonObject>(model: string, id: string, options?: RequestOptions): Promise<Versioned<StoredRecord<Values>>>;
  putRecord(model: string, id: string, values: object, options?: WriteOptions): Promise<void>;
  patchRecord(model: string, id: string, values: object, options?: WriteOptions): Promise<void>;
  deleteRecord(model: string, id: string, options?: WriteOptions): Promise<void>;
  deleteAllRecords(model: string, options?: RequestOptions): Promise<void>;
  files(model: string): FileStore;
  exportFiles(model: string, query?: RecordQuery): Promise<Response>;
  readonly source: Source;
  sourceFor(model: string): Source;
}
interface ClientOptions {
  url?: string;
  token?: string;
  retries?: number;
  fetch?: typeof fetch;
}
export declare function createClient({ url, token, retries, fetch: call }?: ClientOptions): Client;
interface ErrorEntry {
  location: 'body' | 'querystring' | 'header' | 'path';
  name: string;
  description: string;
  path?: Path;
  code?: string;
}
export declare class ClientError extends Error {
  readonly name = "ClientError";
  readonly status: number;
  readonly errors: ErrorEntry[];
  readonly issues: Issue[];
  constructor(status: number, errors: ErrorEntry[], options?: ErrorOptions);
  get isTemporary(): boolean;
}
export type { Client, ClientOptions, CountQuery, Counts, CreateOptions, ErrorEntry, ExportFormat, ExportQuery, Histogram, ModelContent, ModelSummary, Page, PageQuery, PageWithMeta, Permission, PermissionEdits, Permissions, RecordQuery, RecordWithMeta, RequestOptions, StoredRecord, Token, Versioned, WriteOptions };