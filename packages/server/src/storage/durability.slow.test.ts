import { request } from 'node:http';
import hawk from 'hawk';
import { expect, onTestFinished, test } from 'vitest';
import { hasPostgres, startPostgres } from '../../../../scripts/postgres.mjs';
import { newDatabase, onBothEngines, spawnServer } from '../testing/harness.ts';

const FIELDS = [{ name: 'n', type: 'int' }];

onBothEngines((engine) => {
  test('whatever was acknowledged survives a kill in mid-write', async () => {
    const database = await newDatabase(engine);
    const first = await spawnServer(database);
    const path = await first.model(FIELDS);
    const acknowledged = [];
    async function write() {
      for (let n = 0; n < 500; n++) {
        const { json } = await first.call('POST', `${path}/records`, { body: { n } });
        if (acknowledged.push(json.id) === 150) first.child.kill('SIGKILL');
      }
    }
    await Promise.allSettled(Array.from({ length: 8 }, write));
    const { json } = await (await spawnServer(database)).call('GET', `${path}/records`);
    expect(acknowledged.length).toBeGreaterThanOrEqual(150);
    expect(json.records.map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged));
  });

  test('instances started at once migrate safely, and share nonces, keys and passphrases', async () => {
    const database = await newDatabase(engine);
    const FORMWORK_PUBLIC_URL = 'http://forms.example.org';
    const servers = await Promise.all([1, 2].map(() => spawnServer(database, { FORMWORK_PUBLIC_URL })));
    const onEach = async (...sent) => [await servers[0].call(...sent), await servers[1].call(...sent)];

    const tokens = await onEach('POST', '/tokens', { headers: { authorization: 'Token phrase' } });
    expect(tokens[1].json).toEqual(tokens[0].json);
    const { header } = hawk.client.header(`${FORMWORK_PUBLIC_URL}/v1/token`, 'GET', {
      credentials: tokens[0].json.credentials,
    });
    expect((await onEach('GET', '/token', { headers: { authorization: header } })).map(({ status }) => status)).toEqual(
      [200, 401],
    );
    const created = await onEach('POST', '/models', {
      body: { definition: FIELDS },
      headers: { 'idempotency-key': 'k' },
    });
    expect(created[1].json).toEqual(created[0].json);
  });
});

test.skipIf(!hasPostgres)('while PostgreSQL is down the answer is 503, and it recovers by itself', async () => {
  const postgres = await startPostgres();
  onTestFinished(() => postgres.remove());
  const { call, model } = await spawnServer(postgres.url);
  const path = await model(FIELDS, { records: [{ n: 1 }] });
  const statuses = async () =>
    (
      await Promise.all([
        call('GET', '/health'),
        call('GET', `${path}/records`),
        call('POST', `${path}/records`, { body: { n: 2 } }),
      ])
    ).map(({ status }) => status);
  postgres.stop();
  expect(await statuses()).toEqual([503, 503, 503]);
  postgres.start();
  expect(await statuses()).toEqual([200, 200, 201]);
  expect((await call('GET', `${path}/records`)).json.records).toMatchObject([{ n: 1 }, { n: 2 }]);
});

test('SIGTERM lets a request finish, and the log is JSON with no secret in it', async () => {
  const server = await spawnServer(await newDatabase('sqlite'));
  const me = await server.token();
  const slow = request(`${server.url()}/v1/models/slow/definition`, {
    method: 'PUT',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${me.token}` },
  });
  const status = new Promise((resolve) => slow.on('response', (response) => resolve(response.resume().statusCode)));
  slow.write('[');
  await expect.poll(server.output).toContain('/models/slow');
  server.child.kill('SIGTERM');
  await expect.poll(server.output).toContain('SIGTERM');
  slow.end(']');
  expect([await status, await server.exited]).toEqual([200, [0, null]]);

  const lines = server
    .output()
    .trim()
    .split('\n')
    .filter((line) => line.startsWith('{'));
  expect(lines.map((line) => JSON.parse(line))).toContainEqual(expect.objectContaining({ res: { statusCode: 200 } }));
  expect(server.output()).not.toMatch(new RegExp(`${me.token}|${me.credentials.key}`));
});
