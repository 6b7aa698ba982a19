import { once } from 'node:events';
import { request } from 'node:http';

/** Reads an answer of any size without keeping it, and counts `marker` in it. It rejects if the answer breaks off. */
export async function readStream(server, method, path, { marker, accept = 'application/json', onStart }) {
  const [response] = await once(
    request(`${server.url()}/v1${path}`, { method, headers: { accept } }).end(),
    'response',
  );
  await onStart?.();
  let count = 0;
  let bytes = 0;
  let tail = Buffer.alloc(0);
  for await (const chunk of response) {
    const joined = Buffer.concat([tail, chunk]);
    // A marker may lie across two chunks.
    const from = Math.max(0, tail.length - marker.length + 1);
    for (let at = joined.indexOf(marker, from); at >= 0; at = joined.indexOf(marker, at + marker.length)) count++;
    bytes += chunk.length;
    tail = joined.subarray(-200);
  }
  return { status: response.statusCode, count, bytes, tail: tail.toString() };
}
