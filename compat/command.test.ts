import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { manifestOf, ROOT } from '../scripts/packages.mjs';
import { COMMAND, spawnServe } from '../scripts/spawn-server.mjs';
import { RELEASES } from './releases.ts';

const scratch = mkdtempSync(join(tmpdir(), 'formwork-compat-'));
afterAll(() => rmSync(scratch, { recursive: true }));
writeFileSync(join(scratch, 'index.html'), '<p>My app</p>');

const FLAGS = { '--port': '0', '--host': 'localhost', '--database': join(scratch, 'flag.sqlite'), '--static': scratch };
const VARIABLES = {
  PORT: '0',
  HOST: 'localhost',
  DATABASE_URL: join(scratch, 'variable.sqlite'),
  FORMWORK_STATIC: scratch,
  FORMWORK_PUBLIC_URL: 'https://forms.example.org',
  FORMWORK_BODY_LIMIT: '100',
  FORMWORK_LOG_LEVEL: 'silent',
};
const ACCESS = {
  FORMWORK_CREATE_MODEL: 'Authenticated',
  FORMWORK_CREATE_TOKEN: 'Authenticated',
  FORMWORK_MANAGE_TOKENS: 'Authenticated',
};
const RATE = { FORMWORK_RATE_LIMIT: '1', FORMWORK_TRUST_PROXY: '1' };

const FILES = {
  FORMWORK_FILES: join(scratch, 'uploads'),
  FORMWORK_FILE_LIMIT: '10',
  FORMWORK_FILES_PER_ADDRESS: '15',
  FORMWORK_FILES_QUOTA: '25',
};
const S3 = {
  FORMWORK_S3_ENDPOINT: 'set by the test',
  FORMWORK_S3_REGION: 'eu-west-3',
  FORMWORK_S3_KEY: 'my-key',
  FORMWORK_S3_SECRET: 'my-secret',
};

const serve = (env, database = ':memory:') => spawnServe(['--port', '0', '--database', database], env);
const post = (url, path, headers, body = { definition: [] }) =>
  fetch(`${url}/v1${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });

const setUpOf = async (url, database) => ({
  url,
  hasDatabase: existsSync(database),
  page: await (await fetch(url, { headers: { accept: 'text/html' } })).text(),
});
const AS_ASKED = {
  url: expect.stringMatching(/^http:\/\/localhost:(?!8000$)/),
  hasDatabase: true,
  page: expect.stringContaining('My app'),
};

test.each(RELEASES)('every flag and variable of release $version is tried here', ({ surface }) => {
  const tried = ['--help', ...Object.keys({ ...FLAGS, ...VARIABLES, ...ACCESS, ...RATE, ...FILES, ...S3 })];
  expect(tried).toEqual(expect.arrayContaining([...surface.flags, ...surface.variables]));
});

test('the flags of `serve`', async () => {
  const { url } = await spawnServe(Object.entries(FLAGS).flat(), {});
  expect(await setUpOf(url, FLAGS['--database'])).toEqual(AS_ASKED);
});

test('the variables that set it up', async () => {
  const { url, output } = await spawnServe([], VARIABLES);
  expect(await setUpOf(url, VARIABLES.DATABASE_URL)).toEqual(AS_ASKED);
  expect((await post(url, '/models')).headers.get('location')).toMatch(/^https:\/\/forms\.example\.org\/v1\//);
  expect((await post(url, '/models', {}, { definition: [], more: 'x'.repeat(100) })).status).toBe(413);
  expect(output()).not.toContain('"level"');
});

test('the variables that say who may', async () => {
  const database = join(scratch, 'access.sqlite');
  const open = await serve({}, database);
  const newToken = async () => (await post(open.url, '/tokens')).json();
  const [admin, other] = [await newToken(), await newToken()];
  const headers = { authorization: `Bearer ${admin.token}` };
  const revoke = async (url) =>
    (await fetch(`${url}/v1/tokens/${other.credentials.id}`, { method: 'DELETE', headers })).status;
  expect(await revoke(open.url)).toBe(403);

  const { url } = await serve(ACCESS, database);
  expect([(await post(url, '/models')).status, (await post(url, '/tokens')).status]).toEqual([401, 401]);
  expect([(await post(url, '/models', headers)).status, await revoke(url)]).toEqual([201, 200]);
});

test('the variables that limit each client behind a proxy', async () => {
  const { url } = await serve(RATE);
  const from = async (address) => (await post(url, '/models', { 'x-forwarded-for': address })).status;
  expect([await from('192.0.2.1'), await from('192.0.2.1'), await from('192.0.2.2')]).toEqual([201, 429, 201]);
});

/** Makes a model with a file field, and gives a function that uploads to it. */
async function uploader(url) {
  const { id } = await (await post(url, '/models', {}, { definition: [{ name: 'scan', type: 'file' }] })).json();
  return async (size, address = '192.0.2.1') => {
    const init = { method: 'POST', headers: { 'x-forwarded-for': address }, body: 'x'.repeat(size) };
    const answer = await (await fetch(`${url}/v1/models/${id}/files?field=scan&name=a.txt`, init)).json();
    return answer.errors?.[0].code ?? 'stored';
  };
}

test('the variables that place and limit files', async () => {
  const upload = await uploader((await serve({ ...FILES, FORMWORK_TRUST_PROXY: '1' })).url);
  expect([await upload(11), await upload(10), await upload(10)]).toEqual(['file_size', 'stored', 'too_many_waiting']);
  expect(readdirSync(FILES.FORMWORK_FILES)).not.toEqual([]);
  const other = await uploader((await serve({ FORMWORK_FILES_QUOTA: '5' })).url);
  expect(await other(6)).toBe('store_full');
});

test('the variables that name a bucket', async () => {
  const puts = [];
  const bucket = createServer((request, response) => {
    if (request.method === 'PUT') puts.push(`${request.url} ${request.headers.authorization}`);
    request.resume().on('end', () => response.end());
  }).listen(0, '127.0.0.1');
  await once(bucket, 'listening');
  onTestFinished(() => void bucket.close());
  const FORMWORK_S3_ENDPOINT = `http://127.0.0.1:${bucket.address().port}`;
  const upload = await uploader((await serve({ ...S3, FORMWORK_S3_ENDPOINT, FORMWORK_FILES: 's3://b/forms' })).url);
  expect(await upload(5)).toBe('stored');
  expect(puts.at(-1)).toMatch(/^\/b\/forms\/\w{32} AWS4-HMAC-SHA256 Credential=my-key\/\d+\/eu-west-3\/s3\//);
});

test.each([
  ['@formwork/server', COMMAND],
  ['formwork', join(ROOT, manifestOf(ROOT).bin.formwork)],
])('`check` and `--help`, from %s', (_, command) => {
  const run = (args, input) => spawnSync(process.execPath, [command, ...args], { input, encoding: 'utf8' });
  const definition = join(scratch, 'definition.json');
  writeFileSync(definition, '[{name: "age", type: "int"}]');
  expect(run(['check', definition]).status).toBe(0);
  expect(JSON.parse(run(['check', definition, '-'], '{"age": "4"}').stdout)).toEqual({ age: 4 });
  expect(run(['check', definition, '-'], '{"age": "x"}').status).toBe(1);
  expect(run(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('formwork serve') });
});
