// A stand-in for what Amazon does and the tests' own S3 does not.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { environmentOf } from '../../../../scripts/s3.mjs';
import { png, serveFiles, withFiles } from '../testing/files.ts';
import { newDatabase, spawnServer } from '../testing/harness.ts';
import { StoreFailure } from './byte-store.ts';
import { folderUrl } from './s3-address.ts';
import { s3Store } from './s3-store.ts';

const FIELDS = [{ name: 'photo', type: 'file' }];
const IDLE_MS = 300;

async function listen(handle) {
  const server = createServer(handle);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A bucket with Object Lock that drops an idle body. `failures` has the statuses to answer with first, by method. */
async function strictS3() {
  const [objects, requests, failures] = [new Map(), [], { PUT: [], GET: [], DELETE: [] }];
  async function handle(request, response) {
    const { method, url, headers } = request;
    requests.push({ method, url, headers });
    request.setTimeout(IDLE_MS, () => request.complete || request.destroy());
    const body = await buffer(request);
    const refuse = (status, code) => response.writeHead(status).end(`<Error><Code>${code}</Code></Error>`);
    const failure = failures[method].shift();
    if (failure) return refuse(failure, failure === 403 ? 'AccessDenied' : 'Whatever');
    if (method === 'PUT' && headers['content-md5'] !== createHash('md5').update(body).digest('base64'))
      return refuse(400, 'InvalidRequest');
    if (method === 'GET' && !objects.has(url)) return refuse(404, 'NoSuchKey');
    if (method === 'PUT') objects.set(url, body);
    if (method === 'DELETE') objects.delete(url);
    return response.end(method === 'GET' ? objects.get(url) : undefined);
  }
  const endpoint = await listen((request, response) => void handle(request, response).catch(() => {}));
  const options = { files: 's3://bucket/forms', s3: { endpoint, key: 'k', secret: 's' } };
  return { options, requests, failures };
}

async function setUp(more) {
  const s3 = await strictS3();
  const server = await serveFiles({ database: ':memory:', ...s3.options, ...more });
  return { ...s3, ...server, path: await server.model(FIELDS) };
}

test('an upload survives a sender who pauses, and passing errors both ways', async () => {
  const { begin, download, path, failures } = await setUp();
  const bytes = png(600_000);
  failures.PUT.push(500, 503);
  failures.GET.push(429, 503);
  const outgoing = begin(path, bytes.length);
  outgoing.write(bytes.subarray(0, 300_000));
  await pause(IDLE_MS * 2);
  const { status, json } = await outgoing.end(bytes.subarray(300_000)).answer;
  expect([status, (await download(path, json)).bytes.equals(bytes)]).toEqual([201, true]);
  expect(failures).toMatchObject({ PUT: [], GET: [] });
});

test('uploads that S3 refuses take no room, and are not sent again', async () => {
  const { send, path, failures, requests } = await setUp({ filesQuota: 300, filesPerAddress: 300 });
  failures.PUT.push(403, 403, 403);
  const statuses = [];
  for (let count = 0; count < 4; count++) statuses.push((await send(path, png(100))).status);
  expect([statuses, requests.filter(({ method }) => method === 'PUT').length]).toEqual([[503, 503, 503, 201], 4]);
});

test('every request goes through the proxy, to the bucket’s own host, with the session token', async () => {
  const proxy = await strictS3();
  const { model, upload, download } = withFiles(
    await spawnServer(await newDatabase('sqlite'), {
      ...environmentOf(proxy.options),
      FORMWORK_S3_ENDPOINT: 'http://localhost:1',
      FORMWORK_S3_ADDRESSING: 'virtual',
      FORMWORK_S3_SESSION_TOKEN: 'for-an-hour',
      NODE_USE_ENV_PROXY: '1',
      HTTP_PROXY: proxy.options.s3.endpoint,
    }),
  );
  const path = await model(FIELDS);
  const file = await upload(path);
  expect((await download(path, file)).status).toBe(200);
  expect(proxy.requests.slice(1)).toMatchObject(
    ['PUT', 'GET'].map((method) => ({
      method,
      url: `http://bucket.localhost:1/forms/${file.id}`,
      headers: { 'x-amz-security-token': 'for-an-hour' },
    })),
  );
});

test.each([
  ['s3://forms/a b', {}, 'https://forms.s3.eu-west-3.amazonaws.com/a%20b'],
  ['s3://my.forms', {}, 'https://s3.eu-west-3.amazonaws.com/my.forms'],
  ['s3://forms', { endpoint: 'https://s3.example.org/' }, 'https://s3.example.org/forms'],
  ['s3://forms', { endpoint: 'https://s3.example.org', addressing: 'virtual' }, 'https://forms.s3.example.org'],
])('%s with %j is at %s', (address, options, url) => {
  expect(folderUrl(address, { region: 'eu-west-3', ...options })).toBe(url);
});

test('an S3 that goes silent is given up', async () => {
  const endpoint = await listen(({ method }, response) => {
    if (method === 'GET') response.writeHead(200, { 'content-length': 9 }).write('half');
  });
  const store = s3Store('s3://bucket', { endpoint, key: 'k', secret: 's' }, 200);
  const [id, { signal }] = ['0'.repeat(32), new AbortController()];
  await expect(store.write(id, Array(32).fill(Buffer.alloc(1e6)), signal)).rejects.toThrow(StoreFailure);
  await expect(store.write(id, [Buffer.alloc(1)], signal)).rejects.toThrow('silent');
  await expect(store.remove(id)).rejects.toThrow('silent');
  await expect(Array.fromAsync((await store.read(id)).bytes)).rejects.toThrow(StoreFailure);
});
