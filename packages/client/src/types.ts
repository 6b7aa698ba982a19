import type { JsonObject, Text } from '@formwork/spec';
import type { PermissionEdits } from './permissions.ts';

export interface Token {
  token: string;
  credentials: { id: string; key: string; algorithm: 'sha256' };
}

export interface ModelSummary {
  id: string;
  title: Text;
  description: Text;
}

export interface ModelContent {
  /** A Walls or Daybed definition, or a JSON Schema. */
  definition: unknown;
  permissions?: PermissionEdits;
  records?: readonly object[];
}

export type StoredRecord<Values = JsonObject> = Values & { id: string };

/** Give `etag` back as `ifMatch`, so that a write fails with 412 if someone else wrote first. */
export interface Versioned<Value> {
  value: Value;
  etag: string;
}

export interface RequestOptions {
  signal?: AbortSignal;
}

export interface CreateOptions extends RequestOptions {
  /** The same key never creates twice. One is made for each call; pass your own to try again later. */
  idempotencyKey?: string;
}

export interface WriteOptions extends RequestOptions {
  ifMatch?: string;
  /** Checks the request, permissions included, and changes nothing. */
  validateOnly?: boolean;
}

export interface RecordQuery extends RequestOptions {
  /** Words that must all occur. */
  q?: string;
  bbox?: readonly [west: number, south: number, east: number, north: number];
}

export interface PageQuery extends RecordQuery {
  limit?: number;
  /** The `next` of the page before. */
  cursor?: string;
  order?: 'asc' | 'desc';
}

export interface Page<Values = JsonObject> {
  records: StoredRecord<Values>[];
  next?: string;
}

export interface Counts {
  total: number;
  /** For each top-level choice and boolean. */
  fields: Record<string, { value: string | number | boolean; count: number }[]>;
}

export type ExportFormat = 'csv' | 'geojson' | 'json';
