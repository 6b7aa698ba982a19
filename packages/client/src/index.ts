export { type Client, type ClientOptions, createClient } from './client.ts';
export { ClientError, type ErrorEntry } from './error.ts';
export { type Permission, type PermissionEdits, type Permissions, presets } from './permissions.ts';
export type {
  Counts,
  CreateOptions,
  ExportFormat,
  ModelContent,
  ModelSummary,
  Page,
  PageQuery,
  RecordQuery,
  RequestOptions,
  StoredRecord,
  Token,
  Versioned,
  WriteOptions,
} from './types.ts';
