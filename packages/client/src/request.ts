import { ClientError, type ErrorEntry } from './error.ts';
import { fetchWrite } from './redirects.ts';
import { localTimeZone, refusesTimeZone, TIME_ZONE } from './time-zone.ts';

export interface Connection {
  url: string;
  token: string | undefined;
  retries: number;
  fetch: typeof fetch | undefined;
  /** The server has turned the time zone down. */
  omitsTimeZone?: boolean;
}

export interface Request {
  method?: string;
  /** The steps after `/v1`, unescaped. */
  path: string[];
  query?: Record<string, string | number | readonly number[] | undefined>;
  headers?: Record<string, string | undefined>;
  body?: unknown;
  /** A body that goes as it is. */
  bytes?: Blob;
  signal?: AbortSignal;
  /** The query's `time_zone` is this machine's, and is dropped if the server does not know it. */
  assumesTimeZone?: boolean;
}

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 10_000;

const given = (values: object = {}): [string, string][] =>
  Object.entries(values).flatMap(([name, value]) =>
    value === undefined || value === '' ? [] : [[name, String(value)]],
  );

function addressOf({ url }: Connection, { path, query }: Request): string {
  // In an address these would lead to the parent, so deleting the record ".." would delete its model.
  if (path.some((step) => /^\.{0,2}$/.test(step))) throw new TypeError('An id must not be empty, "." or ".."');
  const search = new URLSearchParams(given(query)).toString();
  return `${url}/v1/${path.map(encodeURIComponent).join('/')}${search && `?${search}`}`;
}

/** A second try must not do the work twice, nor be refused because the first one got through. */
function isRepeatable({ method = 'GET', headers = {}, bytes }: Request): boolean {
  // An upload that no record takes is swept away.
  if (bytes) return true;
  return method === 'GET' || (method === 'PUT' && !headers['If-Match']) || headers['Idempotency-Key'] !== undefined;
}

const mediaTypeOf = ({ type }: Blob): string => /^[\w.+-]+\/[\w.+-]+/.exec(type)?.[0] ?? 'application/octet-stream';

function pause(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, milliseconds);
    signal?.addEventListener('abort', end);
  });
}

async function errorOf(response: Response): Promise<ClientError> {
  // A proxy's error page is not JSON.
  const { errors } = ((await response.json().catch(() => null)) ?? {}) as { errors?: ErrorEntry[] };
  return new ClientError(response.status, Array.isArray(errors) ? errors : []);
}

/** `read` is part of the attempt, since a connection can also drop in the middle of an answer. */
export async function send<Value>(
  connection: Connection,
  request: Request,
  read: (response: Response) => Promise<Value>,
): Promise<Value> {
  const { url, token, retries, fetch: call = fetch } = connection;
  // Not when the client is made, since a page's module may also be loaded on a server.
  if (!url && !connection.fetch && typeof location === 'undefined')
    throw new TypeError('Outside a browser, createClient needs the server’s url');
  const { method = 'GET', body, bytes, signal } = request;
  const address = addressOf(connection, request);
  const mayHoldRecords = body !== undefined && (request.path[2] ?? 'records') === 'records';
  const timeZone = mayHoldRecords && !connection.omitsTimeZone ? localTimeZone() : undefined;
  const headers = given({
    ...request.headers,
    [TIME_ZONE]: timeZone,
    Authorization: token && `Bearer ${token}`,
    'Content-Type': body === undefined ? bytes && mediaTypeOf(bytes) : 'application/json',
  });
  const init = {
    method,
    headers: new Headers(headers),
    signal,
    body: body === undefined ? bytes : JSON.stringify(body),
  };

  for (let attempt = 0; ; attempt++) {
    let error: ClientError;
    let wait = FIRST_PAUSE_MS * 2 ** attempt;
    try {
      const response = await (method === 'GET' ? call(address, init) : fetchWrite(call, address, init));
      if (response.ok) return await read(response);
      wait = Number(response.headers.get('Retry-After')) * 1000 || wait;
      error = await errorOf(response);
    } catch (cause) {
      signal?.throwIfAborted();
      error = cause instanceof ClientError ? cause : new ClientError(0, [], { cause });
    }
    if (timeZone && (await refusesTimeZone(error, call, url, signal)) && !signal?.aborted) {
      connection.omitsTimeZone = true;
      return send(connection, request, read);
    }
    signal?.throwIfAborted();
    if (request.assumesTimeZone && error.errors.some(({ name }) => name === 'time_zone')) {
      return send(
        connection,
        { ...request, query: { ...request.query, time_zone: undefined }, assumesTimeZone: false },
        read,
      );
    }
    if (!error.isTemporary || !isRepeatable(request) || attempt >= retries || wait > LONGEST_PAUSE_MS) throw error;
    await pause(wait, signal);
    signal?.throwIfAborted();
  }
}
