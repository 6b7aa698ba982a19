import { setTimeout as pause } from 'node:timers/promises';
import { sql } from 'kysely';
import pg from 'pg';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import { startPostgres } from '../../../../scripts/postgres.mjs';
import { createServer } from '../index.ts';
import { clientOf, newDatabase, spawnServer } from '../testing/harness.ts';
import { proxyTo } from '../testing/tcp-proxy.ts';
import { isOutage } from './failures.ts';
import { openDatabase } from './open.ts';
import { transaction } from './tables.ts';

const FIELDS = [{ name: 'word', type: 'string' }];
const hasty = (address) => `${address}?query_timeout=700`;
const failureOf = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );
const note = ({ queries }, name, value = '') => queries.insertInto('settings').values({ name, value }).execute();

async function open(address) {
  const database = await openDatabase(address);
  onTestFinished(() => database.queries.destroy());
  return database;
}

async function adminOf(address) {
  const admin = new pg.Client(address);
  await admin.connect();
  onTestFinished(() => admin.end());
  return admin;
}

async function serve(database) {
  const app = await createServer({ database, rateLimit: 0 });
  await app.listen({ port: 0, host: '127.0.0.1' });
  onTestFinished(() => app.close());
  const { call, model } = clientOf(() => app.listeningOrigin);
  const records = `${await model(FIELDS)}/records`;
  return {
    post: async (word) =>
      (await call('POST', records, { body: { word }, headers: { 'idempotency-key': word } })).status,
    words: async () => (await call('GET', records)).json.records.map(({ word }) => word),
  };
}

test('a full SQLite file is an outage, though SQLite rolled back by itself, and room ends it', async () => {
  const database = await open(await newDatabase('sqlite'));
  const write = () => transaction(database, (inside) => note(inside, 'large', 'x'.repeat(1e6)));
  await sql`pragma max_page_count = 1`.execute(database.queries);
  const error = await failureOf(write());
  expect([error.errcode, isOutage(error)]).toEqual([13, true]);
  await sql`pragma max_page_count = 100000`.execute(database.queries);
  expect(await failureOf(write())).toBeUndefined();
});

describe.skipIf(!inject('postgres'))('PostgreSQL', () => {
  test.each(['select', 'begin', 'insert into "records"', 'commit\0'])(
    'silence at %j gives 503, and the next request is stored once',
    async (statement) => {
      const proxy = await proxyTo(await newDatabase('postgres'));
      const { post, words } = await serve(hasty(proxy.url));
      // Fills the pool with connections that will all be dead.
      await Promise.all(Array.from({ length: 10 }, words));
      proxy.silenceAt(statement);
      expect(await post('a')).toBe(503);
      proxy.mend();
      expect([await post('a'), await words()]).toEqual([201, ['a']]);
    },
  );

  test('silence at a rollback keeps the first error, and the abandoned locks are freed', async () => {
    const proxy = await proxyTo(await newDatabase('postgres'));
    const database = await open(hasty(proxy.url));
    proxy.silenceAt('rollback');
    const refused = transaction(database, (inside) => note(inside, 'a').then(() => Promise.reject(new Error('first'))));
    await expect(refused).rejects.toThrow('first');
    proxy.mend();
    expect(await failureOf(note(database, 'a'))).toBeUndefined();
  });

  test('the command stops while its connections are silent', async () => {
    const proxy = await proxyTo(await newDatabase('postgres'));
    const { model, child, exited } = await spawnServer(hasty(proxy.url));
    await Promise.all([model(FIELDS), model(FIELDS), model(FIELDS)]);
    proxy.silence();
    child.kill('SIGTERM');
    await exited;
    expect(child.exitCode).toBe(0);
  });

  test('a statement that is given up is cancelled, but a busy process is no silence', async () => {
    const address = await newDatabase('postgres');
    const { queries } = await open(hasty(address));
    const quick = sql`select pg_sleep(0.1)`.execute(queries);
    await pause(30);
    await new Promise(setImmediate);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 900);
    expect(await failureOf(quick)).toBeUndefined();

    expect(isOutage(await failureOf(sql`select pg_sleep(60)`.execute(queries)))).toBe(true);
    const admin = await adminOf(address);
    const sleepers = `select from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'`;
    await expect.poll(async () => (await admin.query(sleepers)).rowCount, { timeout: 5000 }).toBe(0);
  });

  test.each(['select pg_advisory_xact_lock(1181708909)', 'lock table schema_migrations'])(
    'a start outlasts the timeout behind "%s"',
    async (lock) => {
      const address = await newDatabase('postgres');
      await open(address);
      const admin = await adminOf(address);
      await admin.query(`begin; ${lock}`);
      const starting = failureOf(open(hasty(address)));
      expect(await Promise.race([starting, pause(1500, 'waiting')])).toBe('waiting');
      await admin.query('commit');
      expect(await starting).toBeUndefined();
    },
  );

  test.each([
    ['serialization_failure', 201],
    ['deadlock_detected', 201],
    ['disk_full', 503],
    ['io_error', 503],
  ])('one %s at commit gives %i, and nothing is stored twice', async (condition, status) => {
    const address = await newDatabase('postgres');
    const { post, words } = await serve(address);
    await (
      await adminOf(address)
    ).query(`
      create sequence tries;
      create function fail_once() returns trigger language plpgsql as
        $$ begin if nextval('tries') = 1 then raise ${condition}; end if; return new; end $$;
      create constraint trigger fail_once after insert on records initially deferred
        for each row execute function fail_once()`);
    expect([await post('a'), await post('a'), await words()]).toEqual([status, 201, ['a']]);
  });

  test('connections to a read-only server give 503, and are replaced', async () => {
    const address = await newDatabase('postgres');
    const proxy = await proxyTo(address);
    const { post, words } = await serve(hasty(proxy.url));
    const admin = await adminOf(address);
    const setReadOnly = (is) =>
      admin.query(`alter database ${admin.database} set default_transaction_read_only = ${is}`);
    await setReadOnly(true);
    proxy.silence();
    proxy.mend();
    expect(await post('a')).toBe(503);
    await Promise.all(Array.from({ length: 10 }, words));
    await setReadOnly(false);
    expect([await post('a'), await post('a'), await words()]).toEqual([503, 201, ['a']]);
  });

  test('a certificate that is not trusted is refused with advice that works', async () => {
    const postgres = await startPostgres({ tls: true });
    onTestFinished(() => postgres.remove());
    const root = `sslrootcert=${postgres.certificate}`;
    const named = postgres.url.replace('127.0.0.1', 'localhost');
    const start = (address) => openDatabase(address).then(({ queries }) => queries.destroy());
    for (const mode of ['prefer', 'require', 'verify-ca', 'verify-full'])
      await expect(start(`${named}?sslmode=${mode}`)).rejects.toThrow(/sslrootcert=.*sslmode=no-verify/);
    await expect(start(`${postgres.url}?sslmode=verify-full&${root}`)).rejects.toThrow('sslmode=verify-ca');
    await expect(start(`${inject('postgres')}?sslmode=prefer`)).rejects.toThrow('sslmode=disable');
    await start(`${named}?sslmode=verify-full&${root}`);
    await start(`${postgres.url}?uselibpqcompat=true&sslmode=verify-ca&${root}`);
    await start(`${postgres.url}?query_timeout=0&sslmode=no-verify`);
  });
});
