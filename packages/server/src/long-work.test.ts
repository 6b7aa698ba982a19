// Work that takes many slices: what other requests see meanwhile, and what a kill leaves.
import { DatabaseSync } from 'node:sqlite';
import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { newDatabase, onBothEngines, spawnServer } from './testing/harness.ts';
import { readStream } from './testing/read-stream.ts';

const TOTAL = 20_000;
const LONG = { timeout: 120_000 };
const OFTEN = { timeout: 60_000, interval: 1 };
const PATIENTLY = { timeout: 60_000, interval: 100 };

const fieldsWith = (label, pinType) => [
  { name: 'kind', type: 'enum', choices: [{ value: 'a', label }, 'b'] },
  { name: 'pin', type: pinType },
];
const BEFORE = fieldsWith('Amber', 'string');
const AFTER = { fields: fieldsWith('Violet', 'password') };
const RECORD = { kind: 'a', pin: 'sesame' };

/** Counts rows behind the server's back, since no route shows how far its work has come. */
async function rowCounter(engine, database) {
  const client = engine === 'sqlite' ? new DatabaseSync(database, { timeout: 5000 }) : new pg.Client(database);
  await client.connect?.();
  onTestFinished(() => (engine === 'sqlite' ? client.close() : client.end()));
  return async (rows) => {
    const query = `select count(*) as n from ${rows}`;
    return Number((engine === 'sqlite' ? client.prepare(query).get() : (await client.query(query)).rows[0]).n);
  };
}

async function filledServer(engine) {
  const database = await newDatabase(engine);
  const server = await spawnServer(database);
  const path = await server.model(BEFORE, {
    records: Array.from({ length: TOTAL }, (_, n) => ({ ...RECORD, id: `r${n}` })),
  });
  return { database, server, path, count: await rowCounter(engine, database) };
}

const found = async (server, path, word) => (await server.call('GET', `${path}/counts?q=${word}`)).json.total;
const INDEXED_AGAIN = "records where search like '%violet%'";

async function kill(server) {
  server.child.kill('SIGKILL');
  await server.exited;
}

onBothEngines((engine) => {
  test('indexing that a kill cuts short is finished after a restart, and shows no password', LONG, async () => {
    const { database, server, path, count } = await filledServer(engine);
    const changing = server.call('PUT', `${path}/definition`, { body: AFTER }).catch(() => 'no answer');
    await vi.waitUntil(() => count(INDEXED_AGAIN), OFTEN);
    await kill(server);
    expect(await changing).toBe('no answer');
    expect(await count(INDEXED_AGAIN)).toBeLessThan(TOTAL);

    const next = await spawnServer(database);
    const passwordMatches = new Set();
    await vi.waitUntil(async () => {
      passwordMatches.add(await found(next, path, 'sesame'));
      return (await count(INDEXED_AGAIN)) === TOTAL;
    }, PATIENTLY);
    expect([...passwordMatches]).toEqual([0]);
    expect((await next.call('GET', `${path}/definition`)).json).toEqual(AFTER);
    expect([await found(next, path, 'violet'), await found(next, path, 'amber')]).toEqual([TOTAL, 0]);
  });

  test('records written while the others are indexed again are kept, and found as they now are', LONG, async () => {
    const { server, path, count } = await filledServer(engine);
    const changing = server.call('PUT', `${path}/definition`, { body: AFTER });
    await vi.waitUntil(() => count(INDEXED_AGAIN), OFTEN);
    const edited = Array.from({ length: 20 }, (_, n) => `r${n * 1000 + 999}`);
    const [passwordMatches, ...writes] = await Promise.all([
      found(server, path, 'sesame'),
      server.call('POST', `${path}/records`, { body: RECORD }),
      server.call('DELETE', `${path}/records/r${TOTAL - 2}`),
      ...edited.map((id) => server.call('PATCH', `${path}/records/${id}`, { body: { kind: 'b' } })),
    ]);
    expect(passwordMatches).toBe(0);
    expect(writes.map(({ status }) => status)).toEqual([201, 200, ...edited.map(() => 200)]);
    expect((await changing).status).toBe(200);
    expect(await count(INDEXED_AGAIN)).toBe(TOTAL - edited.length);
    expect(await found(server, path, 'violet')).toBe(TOTAL - edited.length);
    expect((await server.call('GET', `${path}/counts`)).json.fields.kind[1]).toEqual({
      value: 'b',
      count: edited.length,
    });
  });

  test('a purge that a kill cuts short is finished after a restart, and takes nothing else', LONG, async () => {
    const { database, server, path, count } = await filledServer(engine);
    const other = await server.model(BEFORE, { records: [RECORD] });
    const emptying = server.call('DELETE', `${path}/records`).catch(() => undefined);
    await vi.waitUntil(async () => (await count('records')) <= TOTAL, OFTEN);
    await kill(server);
    await emptying;
    expect(await count('records')).toBeGreaterThan(1);

    const next = await spawnServer(database);
    expect((await next.call('GET', `${path}/records`)).json).toEqual({ records: [] });
    await expect.poll(() => count('records'), PATIENTLY).toBe(1);
    expect(await count('record_authors')).toBe(1);
    expect((await next.call('GET', `${other}/records`)).json.records).toMatchObject([RECORD]);
  });

  test.each([
    ['replaced', 'PUT', '', { definition: { fields: BEFORE } }],
    ['emptied', 'DELETE', '/records', undefined],
  ])('an export whose model is %s under it is whole, or breaks off', LONG, async (_, method, suffix, body) => {
    const database = await newDatabase(engine);
    const server = await spawnServer(database);
    const count = await rowCounter(engine, database);
    // The long name makes the export far larger than a socket's buffers, so it waits for its reader.
    const fields = [{ name: 'x'.repeat(10_000), type: 'int', required: false }];
    const as = await server.token();
    const records = Array.from({ length: 5000 }, () => ({}));
    const path = await server.model(fields, { as, records, permissions: { Everyone: ['read_all_records'] } });
    let status;
    async function onStart() {
      ({ status } = await server.call(method, path + suffix, { as, body }));
      // A server may also keep the rows until the export has ended.
      await vi.waitUntil(async () => (await count('records')) === 0, { timeout: 2000 }).catch(() => undefined);
    }
    const outcome = await readStream(server, 'GET', `${path}/records`, { marker: '"id":', onStart }).then(
      (answer) => answer.count,
      (error) => error.code,
    );
    expect(status).toBe(200);
    expect([5000, 'ECONNRESET']).toContain(outcome);
  });
});
