// `fetch` follows a 301 or 302 after a POST, and any 303, with a GET. That read must not pass for the write.
import { ClientError, type ErrorEntry } from './error.ts';

type Init = RequestInit & { method: string; headers: Headers };

const REDIRECTS = [301, 302, 303, 307, 308];
const MAX_REDIRECTS = 20;
/** What a read can be answered too. */
const EITHER_WAY = [401, 403, 404, 405];
/** A browser does not tell a page which redirect it met. */
const SOME_REDIRECT = 302;

function redirected(how: string): ErrorEntry {
  const description = `The request was redirected${how}. Give the client the server’s own address`;
  return { location: 'header', name: 'Location', code: 'redirected', description };
}

const turnedIntoRead = (status: number, target: string, how = ''): ClientError =>
  new ClientError(status, [redirected(`${how} to ${target}, which can turn a write into a read`)]);

function refuseEitherWay({ status, url }: Response): void {
  if (EITHER_WAY.includes(status)) throw new ClientError(status, [redirected(` to ${url}, which answered ${status}`)]);
}

/** Where only `fetch` saw the redirect, the server says which method arrived. */
async function checkMethod(response: Response, method: string): Promise<Response> {
  const { status, url, headers } = response;
  const arrived = headers.get('Request-Method');
  refuseEitherWay(response);
  if (arrived === method) return response;
  // A server before 0.3.0 does not say. There a POST creates, or as a dry run gives no list.
  const isRead =
    arrived !== null ||
    (method === 'POST' && status === 200 && /^\s*(?:<|\{\s*"(?:records|models)")/.test(await response.clone().text()));
  if (!isRead) return response;
  await response.body?.cancel();
  throw turnedIntoRead(SOME_REDIRECT, url);
}

async function followUnseen(call: typeof fetch, address: string, init: Init): Promise<Response> {
  const response = await call(address, init).catch((cause: unknown) => {
    throw new ClientError(0, [redirected(' to an address that could not be reached')], { cause });
  });
  return checkMethod(response, init.method);
}

/** Sends a write, and follows only the redirects that keep its method and body. */
export async function fetchWrite(call: typeof fetch, address: string, init: Init, hops = 0): Promise<Response> {
  const response = await call(address, { ...init, redirect: 'manual' });
  if (response.type === 'opaqueredirect') return followUnseen(call, address, init);
  // The caller's own `fetch` may follow redirects whatever it is told.
  if (response.redirected) return checkMethod(response, init.method);
  const { status } = response;
  const location = REDIRECTS.includes(status) && response.headers.get('Location');
  if (!location) return response;

  await response.body?.cancel();
  const from = new URL(response.url || address);
  const target = new URL(location, from);
  if (status === 303 || (status < 303 && init.method === 'POST'))
    throw turnedIntoRead(status, target.href, ` (${status})`);
  if (hops === MAX_REDIRECTS) throw new ClientError(status, [redirected(' too many times')]);
  const headers = new Headers(init.headers);
  // As in `fetch`, the token does not go to another origin.
  if (target.origin !== from.origin) headers.delete('Authorization');
  return fetchWrite(call, target.href, { ...init, headers }, hops + 1);
}
