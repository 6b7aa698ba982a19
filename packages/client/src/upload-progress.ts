// In a browser, only XMLHttpRequest tells how much of a body has been sent, on any connection.
type OnProgress = (fraction: number) => void;

const CHUNK_BYTES = 2 ** 16;

function responseOf(request: XMLHttpRequest, address: string): Response {
  const { status, responseURL: url } = request;
  const retryAfter = request.getResponseHeader('Retry-After');
  const response = new Response(request.responseText || null, {
    status,
    headers: retryAfter ? { 'Retry-After': retryAfter } : {},
  });
  const redirected = url !== '' && url !== new URL(address, globalThis.document?.baseURI ?? url).href;
  return Object.defineProperties(response, { url: { value: url }, redirected: { value: redirected } });
}

function sendWithXhr(address: string, init: RequestInit, onProgress: OnProgress): Promise<Response> {
  const { method = 'POST', signal } = init;
  return new Promise<XMLHttpRequest>((resolve, reject) => {
    signal?.throwIfAborted();
    const request = new XMLHttpRequest();
    const abort = (): void => request.abort();
    request.open(method, address);
    new Headers(init.headers).forEach((value, name) => request.setRequestHeader(name, value));
    request.upload.addEventListener('progress', ({ loaded, total }) => total > 0 && onProgress(loaded / total));
    request.addEventListener('loadend', () => {
      signal?.removeEventListener('abort', abort);
      if (request.status > 0) resolve(request);
      else reject(new TypeError('The upload was broken off'));
    });
    signal?.addEventListener('abort', abort);
    request.send(init.body as Blob);
  }).then((request) => responseOf(request, address));
}

/** Node's `fetch` takes a stream, and pulls from it as the connection has room. */
function sendAsStream(address: string, init: RequestInit, onProgress: OnProgress): Promise<Response> {
  const bytes = init.body as Blob;
  let sent = 0;
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      onProgress(sent / bytes.size);
      controller.enqueue(new Uint8Array(await bytes.slice(sent, (sent += CHUNK_BYTES)).arrayBuffer()));
      if (sent >= bytes.size) controller.close();
    },
  });
  const headers = new Headers(init.headers);
  headers.set('Content-Length', String(bytes.size));
  return fetch(address, { ...init, headers, body, duplex: 'half' } as RequestInit);
}

/** A `fetch` for one body, which is a Blob. Where there is no way to follow it, it is sent without progress. */
export function fetchWithProgress(onProgress: OnProgress): typeof fetch {
  return (address, init = {}) => {
    const isNode = 'process' in globalThis && typeof document === 'undefined';
    if (isNode && (init.body as Blob).size > 0) return sendAsStream(address as string, init, onProgress);
    if (isNode || typeof XMLHttpRequest === 'undefined') return fetch(address, init);
    return sendWithXhr(address as string, init, onProgress);
  };
}
