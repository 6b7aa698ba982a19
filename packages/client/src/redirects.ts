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

const follow = (call: typeof fetch, address: string, init: RequestInit): Promise<Response> =>
  call(address, init).catch((cause: unknown) => {
    throw new ClientError(0, [redirected(' to an address that could not be reached')], { cause });
  });

/** For a server before 0.3.0, which does not say which method arrived. */
async function seemsRead(call: typeof fetch, address: string, init: Init, response: Response): Promise<boolean> {
  const { method, signal } = init;
  if (!response.ok) return false;
  // A POST creates, or as a dry run gives no list.
  if (method === 'POST')
    return response.status === 200 && /^\s*(?:<|\{\s*"(?:records|models)")/.test(await response.clone().text());
  // A PUT's answer can look like a GET's. All that tells them apart there is a header that only a write refuses.
  const headers = new Headers(init.headers);
  headers.set('Validate-Only', 'probe');
  const again = await follow(call, address, { method, headers, signal });
  await again.body?.cancel();
  return again.ok;
}

/** Where only `fetch` saw the redirect, the server says which method arrived. */
async function checkMethod(call: typeof fetch, address: string, init: Init, response: Response): Promise<Response> {
  const arrived = response.headers.get('Request-Method');
  refuseEitherWay(response);
  if (!(arrived ? arrived !== init.method : await seemsRead(call, address, init, response))) return response;
  await response.body?.cancel();
  throw turnedIntoRead(SOME_REDIRECT, response.url);
}

/** Sends a write, and follows only the redirects that keep its method and body. */
export async function fetchWrite(call: typeof fetch, address: string, init: Init, hops = 0): Promise<Response> {
  const response = await call(address, { ...init, redirect: 'manual' });
  if (response.type === 'opaqueredirect') return checkMethod(call, address, init, await follow(call, address, init));
  // The caller's own `fetch` may follow redirects whatever it is told.
  if (response.redirected) return checkMethod(call, address, init, response);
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
