// On node:http, since `fetch` cannot tell a store that has gone silent from a caller who is slow.
import { createHash } from 'node:crypto';
import { type ClientRequest, request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { setTimeout as pause } from 'node:timers/promises';
import { AwsV4Signer } from 'aws4fetch';
import type { S3Options } from '../config.ts';
import { newId } from '../storage/ids.ts';
import { type ByteStore, checkedId, inStore, StoreFailure } from './byte-store.ts';
import { folderUrl } from './s3-address.ts';
import { ScratchFile } from './scratch-file.ts';

const SILENCE_MS = 20_000;
const RETRY_PAUSES_MS = [50, 250, 1000];
const CHUNK_BYTES = 256_000;
/** Beside every 5xx and 429, these ask for the request to be sent again. */
const PASSING_CODES = /^(?:RequestTimeout|SlowDown|BadDigest|IncompleteBody|OperationAborted)$/;
/** What to look at, for the refusals that no waiting will end. */
const WRONG_SETTINGS: [code: RegExp, settings: string][] = [
  [/^(?:InvalidAccessKeyId|SignatureDoesNotMatch)$/, 'FORMWORK_S3_KEY and FORMWORK_S3_SECRET'],
  [/^(?:ExpiredToken|InvalidToken)$/, 'FORMWORK_S3_SESSION_TOKEN'],
  [/^(?:NoSuchBucket|InvalidBucketName)$/, 'the bucket in FORMWORK_FILES'],
  [/^(?:PermanentRedirect|AuthorizationHeaderMalformed|IllegalLocationConstraintException)$/, 'FORMWORK_S3_REGION'],
];

interface Exchange {
  request: ClientRequest;
  response: IncomingMessage;
  waitFor: WaitFor;
}

/** Waits for a step that depends on S3 alone, and gives the request up if that takes too long. */
type WaitFor = <Value>(step: Promise<Value>) => Promise<Value>;

interface Upload {
  file: ScratchFile;
  md5: string;
  signal: AbortSignal;
}

class Silence extends Error {}

class S3Error extends Error {
  readonly code: string;
  readonly isPassing: boolean;

  constructor(status: number, code: string) {
    super(`S3 answered ${status} ${code}`.trim());
    this.code = code;
    this.isPassing = (status >= 500 && status !== 501) || [408, 429].includes(status) || PASSING_CODES.test(code);
  }
}

async function* bodyOf({ response, waitFor }: Exchange): AsyncGenerator<Buffer> {
  const chunks: AsyncIterator<Buffer> = response[Symbol.asyncIterator]();
  try {
    for (let next; !(next = await waitFor(chunks.next())).done;) yield next.value;
  } finally {
    await chunks.return?.();
  }
}

/** Reads an answer that holds no file, and throws if it is a refusal. A key that is not there is none. */
async function conclude(exchange: Exchange): Promise<void> {
  let text = '';
  for await (const chunk of bodyOf(exchange)) if ((text += chunk.toString()).length > 10_000) break;
  const { statusCode = 0 } = exchange.response;
  const code = /<Code>(\w+)</.exec(text)?.[1] ?? '';
  if (statusCode < 300 || (code === 'NoSuchKey' && exchange.request.method !== 'PUT')) return;
  throw new StoreFailure(new S3Error(statusCode, code));
}

/** One buffer serves the whole file. It stops early if S3 answers early. */
async function sendFile(
  request: ClientRequest,
  file: ScratchFile,
  answer: Promise<unknown>,
  waitFor: WaitFor,
): Promise<void> {
  const buffer = Buffer.alloc(Math.min(file.size, CHUNK_BYTES));
  // Racing each chunk against the answer would keep every one of those races in memory until it came.
  const progress = { isOver: false, proceed(): void {} };
  const stop = (): void => ((progress.isOver = true), progress.proceed());
  answer.then(stop, stop);
  for (let at = 0; at < file.size && !progress.isOver; at += buffer.length) {
    const chunk = await file.read(buffer.subarray(0, file.size - at), at);
    if (progress.isOver) return;
    const written = new Promise<void>((resolve) => (progress.proceed = resolve));
    request.write(chunk, () => progress.proceed());
    await waitFor(written);
  }
}

/** `address` is `s3://bucket/prefix`. */
export function s3Store(address: string, options: S3Options, silenceMs = SILENCE_MS): ByteStore {
  const { region = 'us-east-1', key: accessKeyId, secret: secretAccessKey, sessionToken } = options;
  const base = folderUrl(address, { ...options, region });
  if (!accessKeyId || !secretAccessKey) throw new Error('Files in S3 need FORMWORK_S3_KEY and FORMWORK_S3_SECRET');
  const credentials = { accessKeyId, secretAccessKey, sessionToken, region, service: 's3' };

  /** Gives the exchange only for a file that is yet to be read. */
  async function askOnce(method: string, id: string, upload?: Upload): Promise<Exchange | undefined> {
    // A bucket with Object Lock takes nothing without a checksum.
    const unsigned = { method, url: `${base}/${checkedId(id)}`, headers: upload && { 'content-md5': upload.md5 } };
    const { url, headers } = await new AwsV4Signer({ ...credentials, ...unsigned }).sign();
    const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, {
      method,
      headers: { ...Object.fromEntries(headers), ...(upload && { 'content-length': upload.file.size }) },
      signal: upload?.signal,
    });
    const answer = new Promise<IncomingMessage>((resolve, reject) => {
      request.on('response', resolve).on('error', reject);
    });
    const waitFor: WaitFor = async (step) => {
      const timer = setTimeout(() => request.destroy(new Silence('S3 has gone silent')), silenceMs);
      return inStore(step).finally(() => clearTimeout(timer));
    };
    try {
      if (upload) await sendFile(request, upload.file, answer, waitFor);
      request.end();
      const exchange = { request, response: await waitFor(answer), waitFor };
      if (method === 'GET' && exchange.response.statusCode === 200) return exchange;
      await conclude(exchange);
      return undefined;
    } catch (error) {
      request.destroy();
      throw error;
    }
  }

  /** S3 fails a request now and then, and expects it to be sent again. */
  async function ask(...request: Parameters<typeof askOnce>): Promise<Exchange | undefined> {
    for (const wait of RETRY_PAUSES_MS) {
      try {
        return await askOnce(...request);
      } catch (error) {
        const { cause } = error as Error;
        const isFinal = cause instanceof S3Error ? !cause.isPassing : cause instanceof Silence;
        if (isFinal || !(error instanceof StoreFailure) || request[2]?.signal.aborted) throw error;
        await pause(wait);
      }
    }
    return askOnce(...request);
  }

  return {
    lateWriteMs: 10 * 60_000,
    // The bytes wait in a scratch file, since S3 drops a body that pauses, and a second try needs them again.
    async write(id, bytes, signal) {
      const [file, md5] = [await ScratchFile.open(), createHash('md5')];
      try {
        for await (const chunk of bytes) {
          md5.update(chunk);
          await file.append(chunk);
        }
        await ask('PUT', id, { file, md5: md5.digest('base64'), signal });
      } finally {
        await file.close();
      }
    },
    async read(id) {
      const exchange = await ask('GET', id);
      if (!exchange) return undefined;
      const { response } = exchange;
      const length = response.headers['content-length'];
      return {
        size: length ? Number(length) : undefined,
        bytes: bodyOf(exchange),
        close: () => void response.destroy(),
      };
    },
    async remove(id) {
      await ask('DELETE', id);
    },
    async verify() {
      try {
        (await askOnce('GET', newId()))?.response.destroy();
      } catch (error) {
        const { cause } = error as Error;
        const [, settings] = WRONG_SETTINGS.find(([code]) => cause instanceof S3Error && code.test(cause.code)) ?? [];
        throw settings ? new Error(`${(error as Error).message}. Check ${settings}`) : error;
      }
    },
  };
}
