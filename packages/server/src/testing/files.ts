import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { request } from 'node:http';
import { basename, join } from 'node:path';
import { json as readJson } from 'node:stream/consumers';
import { describe, inject, onTestFinished } from 'vitest';
import { hasS3, newBucket } from '../../../../scripts/s3.mjs';
import { createServer } from '../index.ts';
import { openDatabase } from '../storage/open.ts';
import { clientOf, scratch } from './harness.ts';

const PNG_START = Buffer.from(
  '89504e470d0a1a0a0000000d4948445200000001000000010802000000907753de0000000049444154',
  'hex',
);

export const png = (size = 100) => Buffer.concat([PNG_START, randomBytes(size - PNG_START.length)]);

const isId = (name) => /^[0-9a-f]{32}$/.test(name);

/** An empty store: the server's `options` for it, and the `ids` that it holds bytes for. */
export async function newStore(kind) {
  if (kind === 's3') {
    const { options, keys } = await newBucket('a prefix/é+');
    return { options, ids: async () => (await keys()).map((key) => key.replace('a prefix/é+/', '')).toSorted() };
  }
  const files = join(scratch, randomUUID(), 'files');
  const paths = () => (existsSync(files) ? readdirSync(files, { recursive: true, encoding: 'utf8' }) : []);
  return {
    options: { files },
    ids: async () =>
      paths()
        .map((path) => basename(path))
        .filter(isId)
        .toSorted(),
  };
}

/** Each store, and each engine, once. Without S3, PostgreSQL goes with a folder. */
export function onBothStores(suite) {
  const engine = inject('postgres') ? 'postgres' : 'sqlite';
  describe.each(hasS3 ? ['sqlite'] : [...new Set(['sqlite', engine])])('in a folder, on %s', (each) => {
    suite('folder', each);
  });
  describe.skipIf(!hasS3)(`in S3, on ${engine}`, () => void suite('s3', engine));
}

const signedIn = (as) => as && { authorization: `Bearer ${as.token}` };

/** Adds the file routes to the harness's client. */
export function withFiles(client) {
  const addressOf = (path, field, name) => `${client.url()}/v1${path}/files?${new URLSearchParams({ field, name })}`;
  async function send(path, body, { as, field = 'photo', name = 'a.png', headers } = {}) {
    const init = { method: 'POST', body, headers: { ...signedIn(as), ...headers } };
    const response = await fetch(addressOf(path, field, name), init);
    return { status: response.status, headers: response.headers, json: await response.json() };
  }
  return {
    ...client,
    send,
    /** Gives the file's value. */
    async upload(path, options = {}) {
      const { status, json } = await send(path, options.bytes ?? png(), options);
      if (status !== 201) throw new Error(JSON.stringify(json));
      return json;
    },
    /** An upload whose bytes are the test's to write. Without `size`, it goes in chunks. */
    begin(path, size) {
      const headers = size === undefined ? {} : { 'content-length': size };
      const outgoing = request(addressOf(path, 'photo', 'a.png'), { method: 'POST', headers });
      const answer = once(
        outgoing.on('error', () => {}),
        'response',
      ).then(
        async ([response]) => ({ status: response.statusCode, json: await readJson(response) }),
        () => ({ status: 0 }),
      );
      onTestFinished(() => void outgoing.destroy());
      return Object.assign(outgoing, { answer });
    },
    /** Without an id, it is the zip. */
    async download(path, { id = '' } = {}, as) {
      const response = await fetch(`${client.url()}/v1${path}/files/${id}`, { headers: { ...signedIn(as) } });
      return { status: response.status, headers: response.headers, bytes: Buffer.from(await response.arrayBuffer()) };
    },
  };
}

/** A server for the length of one test. */
export async function serveFiles(options) {
  const app = await createServer({ rateLimit: 0, ...options });
  await app.listen({ port: 0, host: '127.0.0.1' });
  onTestFinished(async () => {
    app.server.closeAllConnections();
    await app.close();
  });
  return withFiles(clientOf(() => app.listeningOrigin));
}

/** What the database knows of files, for the length of one test. */
export async function ledgerOf(address) {
  const { queries } = await openDatabase(address);
  onTestFinished(() => queries.destroy());
  return {
    states: async () =>
      (await queries.selectFrom('files').select('state').orderBy('state').execute()).map(({ state }) => state),
    bytes: async () => (await queries.selectFrom('file_usage').select('bytes').executeTakeFirstOrThrow()).bytes,
    /** As if this many days had passed. */
    age: (days) =>
      queries
        .updateTable('files')
        .set((row) => ({ expires: row('expires', '-', days * 86_400_000) }))
        .execute(),
  };
}
