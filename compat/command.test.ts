import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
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
  const tried = ['--help', ...Object.keys({ ...FLAGS, ...VARIABLES, ...ACCESS, ...RATE })];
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
