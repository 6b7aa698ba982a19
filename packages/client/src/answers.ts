// A captive portal, or a proxy's fallback page, answers 200 too. These tell the server's answers from theirs.
import { ClientError } from './error.ts';

export type Shape = (body: Record<string, unknown>) => boolean;

export const anyObject: Shape = () => true;
export const hasId: Shape = ({ id }) => typeof id === 'string' && id !== '';
export const isFile: Shape = (body) => hasId(body) && typeof body.size === 'number';
export const isToken: Shape = ({ token }) => typeof token === 'string';
export const isCounts: Shape = ({ total }) => typeof total === 'number';
export const isPermissions: Shape = (body) => Object.values(body).every(Array.isArray);
export const hasList =
  (name: string): Shape =>
  (body) =>
    Array.isArray(body[name]);

export const isDryRun: Shape = (body) => hasId(body) || Object.keys(body).length === 0;
/** The server answers a definition with that definition. */
export const echoes =
  (sent: unknown): Shape =>
  (body) =>
    Object.keys(JSON.parse(JSON.stringify(sent)) as object).every((name) => name in body);

/** Its status is 0, since the server has not answered. */
function foreignAnswer({ status, url }: Response, cause?: unknown): ClientError {
  const from = url ? ` from ${url}` : '';
  const description = `The answer (${status}${from}) is not the server’s, or is not whole. A proxy or a network’s sign-in page may be in the way`;
  return new ClientError(0, [{ location: 'body', name: 'body', code: 'unexpected_answer', description }], { cause });
}

export async function readJson<Value>(response: Response, isExpected: Shape): Promise<Value> {
  const body: unknown = await response.json().catch((cause: unknown) => Promise.reject(foreignAnswer(response, cause)));
  if (typeof body !== 'object' || body === null || !isExpected(body as Record<string, unknown>))
    throw foreignAnswer(response);
  return body as Value;
}

/** Reads only as far as the list of records, which may be of any length. */
export async function checkListed(response: Response): Promise<void> {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let seen = '';
  while (!/"records":\s*\[/.test(seen)) {
    const chunk = await reader?.read();
    if (!chunk || chunk.done) throw foreignAnswer(response);
    seen = seen.slice(-20) + decoder.decode(chunk.value as Uint8Array);
  }
  await reader?.cancel();
}

/** The server never gives a file as a page. */
export async function checkDownload(response: Response): Promise<Blob> {
  if (!response.headers.get('Content-Type')?.includes('html')) return response.blob();
  await response.body?.cancel();
  throw foreignAnswer(response);
}

/** For an answer that may be too large to read here. */
export async function checkType(response: Response, mediaType: string): Promise<Response> {
  if (response.headers.get('Content-Type')?.startsWith(mediaType)) return response;
  await response.body?.cancel();
  throw foreignAnswer(response);
}
