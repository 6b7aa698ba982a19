import type { IncomingHttpHeaders } from 'node:http';
import type { JsonObject } from '@formwork/spec';
import type { PathParams } from '../access/authorize.ts';
import type { Caller } from '../access/permissions.ts';
import type { RouteId } from '../access/table.ts';
import type { Config } from '../config.ts';
import type { Specs } from '../models/specs.ts';
import type { Model } from '../storage/models.ts';
import type { StoredRecord } from '../storage/records.ts';
import type { Database } from '../storage/tables.ts';

export const JSON_TYPE = 'application/json';

/** What lasts as long as the server. */
export interface Services {
  config: Config;
  database: Database;
  specs: Specs;
  /** Turns passphrases into tokens. */
  secret: string;
  routes: readonly Route[];
  /** Removes a retired collection's rows in the background. */
  purge(this: void, collection: number): void;
}

/** A request that has been signed in, authorized and read. */
export interface Call extends Services {
  caller: Caller;
  params: PathParams;
  query: Record<string, string | undefined>;
  headers: IncomingHttpHeaders;
  body: unknown;
  mediaType: string;
  /** Up to, but without, `/v1`. */
  baseUrl: string;
  /** What the path names. Only a route that may create it gets nothing. */
  model: Model | undefined;
  record: StoredRecord | undefined;
}

export type ModelCall = Call & { model: Model };
export type RecordCall = ModelCall & { record: StoredRecord };

export interface Answer {
  status?: number;
  headers?: Record<string, string>;
  /** A string, or a run of them, goes out as it is. Anything else goes out as JSON. */
  body: object | string | AsyncIterable<string>;
  /** Called once a streamed body has been sent, or abandoned. */
  onSent?: () => void;
}

export interface Parameter {
  description: string;
  /** What a value must match, and how to say so. */
  pattern?: RegExp;
}

/** A route is data. Routing, checks, OpenAPI, SPORE and the docs page only read it. */
export interface Route {
  /** Also its key in the table of permissions. */
  id: RouteId;
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Below `/v1`, with `{name}` for a parameter. */
  path: string;
  summary: string;
  tag: string;
  query?: Record<string, Parameter>;
  headers?: Record<string, Parameter>;
  /** JSON Schemas. A route with an input needs a body. */
  input?: JsonObject;
  output: JsonObject;
  statuses?: number[];
  /** The first is the default. Absent, it is JSON. */
  produces?: string[];
  /** An Authorization header that matches is not credentials, and is left to the handler. */
  ownAuthorization?: RegExp;
  handle(call: Call): Answer | Promise<Answer>;
}
