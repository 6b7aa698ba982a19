import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import pg from 'pg';
import { afterAll, beforeAll, describe, inject } from 'vitest';
import { spawnServe } from '../../../../scripts/spawn-server.mjs';
import { createServer } from '../index.ts';

export { COMMAND } from '../../../../scripts/spawn-server.mjs';

export const scratch = mkdtempSync(join(tmpdir(), 'formwork-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

export async function newDatabase(engine) {
  const name = `t${randomUUID().replaceAll('-', '')}`;
  if (engine === 'sqlite') return join(scratch, `${name}.sqlite`);
  const admin = new pg.Client(inject('postgres'));
  await admin.connect();
  await admin.query(`create database ${name}`);
  await admin.end();
  return inject('postgres').replace(/postgres$/, name);
}

/** Calls `/v1` over real HTTP. `as` is a token's answer, and a string body goes as it is. */
export function clientOf(getUrl) {
  async function call(method, path, { as, body, headers } = {}) {
    const response = await fetch(`${getUrl()}/v1${path}`, {
      method,
      headers: {
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...(as && { authorization: `Bearer ${as.token}` }),
        ...headers,
      },
      ...(body !== undefined && { body: typeof body === 'string' ? body : JSON.stringify(body) }),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    // A workbook's text is that of its parts, so that a test can see what it shows.
    const isWorkbook = bytes.length > 0 && response.headers.get('content-type')?.endsWith('.sheet');
    const text = (isWorkbook ? Buffer.concat(Object.values(unzipSync(bytes))) : bytes).toString();
    const isJson = text && response.headers.get('content-type')?.includes('json');
    return { status: response.status, headers: response.headers, text, json: isJson ? JSON.parse(text) : undefined };
  }
  return {
    call,
    url: getUrl,
    token: async () => (await call('POST', '/tokens')).json,
    /** Creates a model, and gives its path. */
    model: async (fields, { as, ...more } = {}) => {
      const answer = await call('POST', '/models', { as, body: { definition: { fields }, ...more } });
      if (answer.status !== 201) throw new Error(answer.text);
      return `/models/${answer.json.id}`;
    },
  };
}

/** A server for the tests of the enclosing suite. */
export function serverFor(engine, options = {}) {
  let app;
  beforeAll(async () => {
    const database = options.database ?? (await newDatabase(engine));
    app = await createServer({ rateLimit: 0, files: join(scratch, randomUUID()), ...options, database });
    await app.listen({ port: 0, host: '127.0.0.1' });
  });
  afterAll(() => app.close());
  return clientOf(() => app.listeningOrigin);
}

export function onBothEngines(suite) {
  describe('on SQLite', () => {
    suite('sqlite');
  });
  describe.skipIf(!inject('postgres'))('on PostgreSQL', () => {
    suite('postgres');
  });
}

/** The built command, as a process of its own, for the length of one test. */
export async function spawnServer(database, env = {}) {
  const { url, ...running } = await spawnServe(['--port', '0', '--database', database], {
    FORMWORK_RATE_LIMIT: '0',
    ...env,
  });
  return { ...clientOf(() => url), ...running };
}
