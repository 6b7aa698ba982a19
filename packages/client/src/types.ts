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

/** A record as `meta: true` gives it. Times are ISO text in UTC, or `null` from before the server kept them. */
export interface RecordWithMeta<Values = JsonObject> {
  id: string;
  created: string | null;
  updated: string | null;
  values: Values;
}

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
  /** A formula, such as `kind = 'Poster' and height > 2`. */
  where?: string;
  /** Created on this day (`2030-12-31`) or at this moment, or later. */
  since?: string | Date;
  /** Created on this day or earlier, or before this moment. */
  until?: string | Date;
  /** An IANA name, which decides where days begin. It defaults to this machine's. */
  timeZone?: string;
}

export interface PageQuery extends RecordQuery {
  limit?: number;
  /** The `next` of the page before. */
  cursor?: string;
  order?: 'asc' | 'desc';
  /** Gives each record as a `RecordWithMeta`, and an export the columns `created` and `updated`. */
  meta?: boolean;
  /** Also counts the records that match, on all pages. */
  total?: boolean;
}

export interface ExportQuery extends PageQuery {
  /** The language of a workbook's labels. */
  locale?: string;
}

export interface CountQuery extends RecordQuery {
  /** What to count beside the total: `['choices']` by default. With `[]`, the answer is quickest. */
  include?: readonly ('choices' | 'tallies' | 'histograms' | 'days' | 'usage')[];
}

export interface Page<Values = JsonObject> {
  records: StoredRecord<Values>[];
  next?: string;
  /** With `total: true`. */
  total?: number;
}

export interface PageWithMeta<Values = JsonObject> extends Omit<Page, 'records'> {
  records: RecordWithMeta<Values>[];
}

interface Spread<Value> {
  /** Of values: a list may give several for one record. */
  count: number;
  min: Value;
  max: Value;
  mean: Value;
  /** In order and without gaps. A bin holds its `from`, and ends before its `to`. */
  bins: { from: Value; to: Value; count: number }[];
}

/** Dates are days, such as `2030-12-31`. A bin of years may hold several. */
export type Histogram =
  | (Spread<number> & { scale: 'number'; sum: number })
  | (Spread<string> & { scale: 'date'; unit: 'day' | 'week' | 'month' | 'year' });

export interface Counts {
  total: number;
  /** For each top-level choice and boolean. */
  fields: Record<string, { value: string | number | boolean; count: number }[]>;
  /**
   * For each choice, boolean, row of a matrix and relation, by its path at any depth: how many records have an answer,
   * and how many hold each value, most first. `more` says that a relation's rarer ids were left out.
   */
  tallies?: Record<
    string,
    { count: number; choices: { value: string | number | boolean; count: number }[]; more?: true }
  >;
  /** For each number and date that has an answer, by its path, such as `height` or `rooms.area`. */
  histograms?: Record<string, Histogram>;
  /** The days on which records were created, in order. */
  days?: { day: string; count: number }[];
  /** With `days`: the records from before the server kept times. */
  undated?: number;
  /** By each field's path: how many records have a value there, and how many use each choice that is in use. */
  usage?: Record<string, { count: number; choices: { value: string | number | boolean; count: number }[] }>;
}

/** Without `'xlsx'`, which `exportRecords` takes too: a program may have a case for each of these. */
export type ExportFormat = 'csv' | 'geojson' | 'json';
