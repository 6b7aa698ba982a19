// On node:http, since `fetch` cannot tell a store that has gone silent from a caller who is slow.
import { randomUUID } from 'node:crypto';
import { open, rm } from 'node:fs/promises';
import { type ClientRequest, request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { AwsV4Signer } from 'aws4fetch';
import type { S3Options } from '../config.ts';
import { type ByteStore, checkedId, inStore, StoreFailure } from './byte-store.ts';

const SILENCE_MS = 20_000;
const RETRY_PAUSES_MS = [50, 250];

interface Exchange {
  request: ClientRequest;
  response: Promise<IncomingMessage>;
  /** Waits for a step that depends on S3 alone, and gives the request up if that takes too long. */
  waitFor<Value>(this: void, step: Promise<Value>): Promise<Value>;
}

class Silence extends Error {}

function folderUrl(address: string, { endpoint, region }: S3Options & { region: string }): string {
  const [, bucket, prefix = ''] = /^s3:\/\/([\w.-]+)(?:\/(.*))?$/i.exec(address) ?? [];
  const steps = prefix.split('/').filter(Boolean);
  if (!bucket || steps.some((step) => /^\.\.?$/.test(step)))
    throw new Error('FORMWORK_FILES must be a folder, or an address like s3://bucket/prefix');
  if (endpoint && !(/^https?:\/\//.test(endpoint) && URL.canParse(endpoint)))
    throw new Error('FORMWORK_S3_ENDPOINT must be an address like https://s3.example.org');
  const amazon = `s3.${region}.amazonaws.com`;
  // Amazon's certificate does not cover a bucket with a dot in its name.
  const atAmazon = bucket.includes('.') ? `https://${amazon}/${bucket}` : `https://${bucket}.${amazon}`;
  const base = endpoint ? `${endpoint.replace(/\/+$/, '')}/${bucket}` : atAmazon;
  return [base, ...steps.map(encodeURIComponent)].join('/');
}

async function* bodyOf({ waitFor }: Exchange, response: IncomingMessage): AsyncGenerator<Buffer> {
  const chunks: AsyncIterator<Buffer> = response[Symbol.asyncIterator]();
  try {
    for (let next; !(next = await waitFor(chunks.next())).done;) yield next.value;
  } finally {
    await chunks.return?.();
  }
}

/** Reads an answer that holds no file. Gives false if S3 has no such key, and throws for any other refusal. */
async function conclude(exchange: Exchange, response: IncomingMessage): Promise<boolean> {
  let text = '';
  for await (const chunk of bodyOf(exchange, response)) if ((text += chunk.toString()).length > 10_000) break;
  const { statusCode = 0 } = response;
  if (statusCode < 300) return true;
  const code = /<Code>(\w+)</.exec(text)?.[1] ?? '';
  if (code === 'NoSuchKey' && exchange.request.method !== 'PUT') return false;
  throw new StoreFailure(new Error(`S3 answered ${statusCode} ${code}`.trim()));
}

/** S3 must be told a size first. Bytes that come without one wait in a file that has no name, and so outlives no crash. */
async function writeMeasured(store: ByteStore, id: string, bytes: AsyncIterable<Uint8Array>): Promise<void> {
  const path = join(tmpdir(), `formwork-${randomUUID()}`);
  const file = await inStore(open(path, 'wx+', 0o600));
  try {
    await inStore(rm(path));
    for await (const chunk of bytes) await inStore(file.appendFile(chunk));
    const { size } = await inStore(file.stat());
    await store.write(id, file.createReadStream({ start: 0 }), size);
  } finally {
    await file.close();
  }
}

/** `address` is `s3://bucket/prefix`. */
export function s3Store(address: string, options: S3Options, silenceMs = SILENCE_MS): ByteStore {
  const { region = 'us-east-1', key: accessKeyId, secret: secretAccessKey } = options;
  const base = folderUrl(address, { ...options, region });
  if (!accessKeyId || !secretAccessKey) throw new Error('Files in S3 need FORMWORK_S3_KEY and FORMWORK_S3_SECRET');
  const credentials = { accessKeyId, secretAccessKey, region, service: 's3' };

  async function begin(method: string, id: string, size?: number): Promise<Exchange> {
    const { url, headers } = await new AwsV4Signer({ ...credentials, method, url: `${base}/${checkedId(id)}` }).sign();
    const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, {
      method,
      headers: { ...Object.fromEntries(headers), ...(size !== undefined && { 'content-length': size }) },
      // Bytes cannot be sent twice, so they do not risk a kept connection that S3 has just closed.
      ...(size !== undefined && { agent: false }),
    });
    const response = new Promise<IncomingMessage>((resolve, reject) => {
      request.on('response', resolve).on('error', reject);
    });
    response.catch(() => {});
    async function waitFor<Value>(step: Promise<Value>): Promise<Value> {
      const timer = setTimeout(() => request.destroy(new Silence('S3 has gone silent')), silenceMs);
      return inStore(step).finally(() => clearTimeout(timer));
    }
    return { request, response, waitFor };
  }

  /** For a request without a body. S3 fails one now and then, and expects it to be sent again. */
  async function ask(method: string, id: string, pauses = RETRY_PAUSES_MS): Promise<[Exchange, IncomingMessage]> {
    const exchange = await begin(method, id);
    exchange.request.end();
    try {
      const response = await exchange.waitFor(exchange.response);
      if ((response.statusCode ?? 0) >= 500) await conclude(exchange, response);
      return [exchange, response];
    } catch (error) {
      if (pauses.length === 0 || (error as Error).cause instanceof Silence) throw error;
      await pause(pauses[0]);
      return ask(method, id, pauses.slice(1));
    }
  }

  const store: ByteStore = {
    lateWriteMs: 10 * 60_000,
    async write(id, bytes, size) {
      if (size === undefined) return writeMeasured(store, id, bytes);
      const exchange = await begin('PUT', id, size);
      const { request, response, waitFor } = exchange;
      // Racing each chunk against the answer would keep every one of those races in memory until it came.
      let isOver = false;
      let proceed = (): void => {};
      const stop = (): void => ((isOver = true), proceed());
      response.then(stop, stop);
      try {
        for await (const chunk of bytes) {
          if (isOver) break;
          const written = new Promise<void>((resolve) => (proceed = resolve));
          request.write(chunk, () => proceed());
          await waitFor(written);
          // The socket may still have this chunk, which asking for the next would free.
          if (isOver) break;
        }
        request.end();
        await conclude(exchange, await waitFor(response));
      } finally {
        request.destroy();
      }
    },
    async read(id) {
      const [exchange, response] = await ask('GET', id);
      if (response.statusCode === 200) return bodyOf(exchange, response);
      await conclude(exchange, response);
      return undefined;
    },
    async remove(id) {
      await conclude(...(await ask('DELETE', id)));
    },
  };
  return store;
}
