export type { Client } from './api.ts';
export { type ClientOptions, createClient } from './client.ts';
export { ClientError, type ErrorEntry } from './error.ts';
export { type Permission, type PermissionEdits, type Permissions, presets } from './permissions.ts';
export type {
  CountQuery,
  Counts,
  CreateOptions,
  ExportFormat,
  ExportQuery,
  Histogram,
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
