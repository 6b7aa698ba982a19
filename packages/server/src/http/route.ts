import type { IncomingHttpHeaders } from 'node:http';
import type { JsonObject } from '@formwork/spec';
import type { PathParams } from '../access/authorize.ts';
import type { Caller } from '../protocol/permissions.ts';
import type { RouteId } from '../access/table.ts';
import type { Config } from '../config.ts';
import type { ByteStore } from '../byte-stores/byte-store.ts';
import type { Specs } from '../models/specs.ts';
import type { Upkeep } from '../models/upkeep.ts';
import type { StoredFile } from '../storage/files.ts';
import type { Model } from '../storage/model.ts';
import type { StoredRecord } from '../storage/records.ts';
import type { Creation } from '../storage/replays.ts';
import type { Database } from '../storage/tables.ts';
import type { ByteSemaphore } from './byte-semaphore.ts';
import type { Current } from './preconditions.ts';
import { isTimeZone } from '../protocol/time-zone.ts';

export const JSON_TYPE = 'application/json';
/** For a route that has one answer to give, whatever is accepted. It sets `content-type` itself. */
export const ANY_TYPE = '*/*';

/** What lasts as long as the server. */
export interface Services {
  config: Config;
  database: Database;
  specs: Specs;
  /** Turns passphrases into tokens. */
  secret: string;
  routes: readonly Route[];
  upkeep: Upkeep;
  bodyBytes: ByteSemaphore;
  /** Absent where no place has been given for files. */
  store: ByteStore | undefined;
}

/** A request that has been signed in, authorized and read. */
export interface Call extends Services {
  caller: Caller;
  /** The caller's IP address. */
  address: string;
  /** Ends long work whose caller has left. */
  throwIfAbandoned(this: void): void;
  params: PathParams;
  query: Record<string, string | undefined>;
  headers: IncomingHttpHeaders;
  /** Parsed if the route has an `input`, a `StreamedBody` if it has `streamsBody`, and otherwise the bytes. */
  body: unknown;
  mediaType: string;
  /** Up to, but without, `/v1`. */
  baseUrl: string;
  /** What the path names. Only a route that may create it gets nothing. */
  model: Model | undefined;
  record: StoredRecord | undefined;
  file: StoredFile | undefined;
}

export type ModelCall = Call & { model: Model };
export type RecordCall = ModelCall & { record: StoredRecord };

export interface Answer {
  status?: number;
  headers?: Record<string, string>;
  /** A string, or a run of strings or bytes, goes out as it is. Anything else goes out as JSON. */
  body: object | string | AsyncIterable<string | Uint8Array>;
  /** Called once a streamed body has been sent, or abandoned. */
  onSent?: () => void;
}

export interface Parameter {
  description: string;
  /** What a value must match, and how to say so. */
  pattern?: RegExp;
  /** For what no pattern can say. */
  accepts?: (value: string) => boolean;
  required?: boolean;
}

interface Declaration {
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
  /** Its body is bytes of any type, which the route reads as they arrive. */
  streamsBody?: boolean;
  statuses?: number[];
  /** The first is the default. Absent, it is JSON. */
  produces?: string[];
  /** An Authorization header that matches is not credentials, and is left to the handler. */
  ownAuthorization?: RegExp;
}

export interface ReadRoute extends Declaration {
  handle(call: Call): Answer | Promise<Answer>;
}

/** Runs `write` in a transaction. What it says that it created is remembered there, under the idempotency key. */
export type Commit = <Made extends Creation | void>(write: (inside: Database) => Promise<Made>) => Promise<Made>;

/** A write that has been checked, and not yet made. */
export interface Change {
  /** The answer to a dry run. */
  preview: Answer['body'];
  apply(commit: Commit): Promise<Answer>;
}

/** It cannot forget a dry run or a precondition: the dispatcher sees to both, and only then applies the change. */
export interface WriteRoute extends Declaration {
  /** It checks records, and so takes a `Time-Zone`. */
  checksRecords?: boolean;
  /** What `If-Match` and `If-None-Match` are compared with. */
  current(call: Call): Current;
  /** Checks everything, and writes nothing. */
  plan(call: Call): Change | Promise<Change>;
  /** A route that has this takes an `Idempotency-Key`. It says whether the first answer for a key still holds. */
  stillStands?(this: void, database: Database, params: PathParams, made: Creation): Promise<boolean>;
}

/** A route is data. Routing, checks, OpenAPI, SPORE and the docs page only read it. */
export type Route = ReadRoute | WriteRoute;

const WRITE_HEADERS: Record<string, Parameter> = {
  'Validate-Only': {
    description: '“true” checks the request and changes nothing. It may also be “false”.',
    pattern: /^(?:true|false)$/i,
  },
  'If-Match': { description: 'The ETag last seen. If it is stale, the answer is 412.' },
  'If-None-Match': { description: '“*” gives 412 if the path names something that exists.' },
};

export const IDEMPOTENCY_KEY: Parameter = {
  description:
    'Up to 255 characters. The same key and body from the same caller give the first answer. Another body gets 422.',
  pattern: /^.{1,255}$/,
};

const TIME_ZONE: Parameter = {
  description: 'An IANA name, like Europe/Paris. It decides which day is today. The default is the server’s own zone.',
  accepts: isTimeZone,
};

export function headersOf(route: Route): Record<string, Parameter> {
  if (!('plan' in route)) return route.headers ?? {};
  return {
    ...(route.stillStands && { 'Idempotency-Key': IDEMPOTENCY_KEY }),
    ...WRITE_HEADERS,
    ...(route.checksRecords && { 'Time-Zone': TIME_ZONE }),
  };
}

/** A dry run answers 200, whatever the write itself would. */
export const statusesOf = (route: Route): number[] => [
  ...new Set([...(route.statuses ?? [200]), ...('plan' in route ? [200] : [])]),
];
