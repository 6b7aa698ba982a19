import { existsSync, statSync } from 'node:fs';
import { defineFieldType } from '@formwork/spec';
import { expect, inject, onTestFinished, test } from 'vitest';
import { optionsFromEnv } from '../config.ts';
import { createServer } from '../index.ts';
import { ledgerOf, newStore, onBothStores, png, serveFiles } from '../testing/files.ts';
import { newDatabase } from '../testing/harness.ts';

const FIELDS = [{ name: 'photo', type: 'file' }];
const outcomeOf = ({ status, json }) => json.errors?.[0].code ?? status;
const soon = (read) => expect.poll(read, { timeout: 10_000 });

onBothStores((kind, engine) => {
  async function setUp(more) {
    const [store, database] = [await newStore(kind), await newDatabase(engine)];
    const options = { database, ...store.options, ...more };
    const server = await serveFiles(options);
    return { ...server, store, options, ledger: await ledgerOf(database), path: await server.model(FIELDS) };
  }

  test('the quota holds for uploads at the same moment, and a deleted record gives its room back', async () => {
    const { path, send, begin, call, ledger } = await setUp({ filesQuota: 350 });
    const answers = await Promise.all(Array.from({ length: 6 }, () => send(path, png(100))));
    expect(answers.map(({ status }) => status).toSorted((a, b) => a - b)).toEqual([201, 201, 201, 507, 507, 507]);
    const inChunks = begin(path);
    inChunks.write(png(51));
    expect(outcomeOf(await inChunks.end().answer)).toBe('store_full');

    await call('PUT', `${path}/records/r`, { body: { photo: answers.find(({ status }) => status === 201).json } });
    await call('DELETE', `${path}/records/r`);
    await soon(ledger.bytes).toBe(200);
    expect((await send(path, png(150))).status).toBe(201);
  });

  test('one address has less room for files that no record has taken', async () => {
    const { path, send, call } = await setUp({ filesQuota: 2000, fileLimit: 100, trustProxy: 1 });
    const from = (address) => send(path, png(100), { headers: { 'x-forwarded-for': address } });
    const first = await from('2001:db8::1');
    const others = [await from('2001:db8::2'), await from('2001:db8:0:0:1::3'), await from('2001:db8:0:1::1')];
    expect(others.map(outcomeOf)).toEqual([201, 'too_many_waiting', 201]);
    await call('POST', `${path}/records`, { body: { photo: first.json } });
    expect(outcomeOf(await from('2001:db8::1'))).toBe(201);
  });

  test('one visitor cannot fill the store for all, even with files that records hold', async () => {
    const { model, token, send, call } = await setUp({ filesQuota: 1000, fileLimit: 100, trustProxy: 1 });
    const owner = await token();
    const path = await model(FIELDS, { as: owner, permissions: { Everyone: ['create_record'] } });
    const from = (address, as) => send(path, png(100), { as, headers: { 'x-forwarded-for': address } });
    const outcomes = [];
    for (let count = 0; count < 6; count++) {
      const answer = await from('192.0.2.1');
      await call('POST', `${path}/records`, { body: { photo: answer.json } });
      outcomes.push(outcomeOf(answer));
    }
    expect(outcomes).toEqual([201, 201, 201, 201, 201, 'too_much_from_address']);
    expect([await from('192.0.2.2'), await from('192.0.2.1', owner)].map(outcomeOf)).toEqual([201, 201]);
  });

  test('an upload is withdrawn by its uploader, until a record has it', async () => {
    const { path, token, upload, call, download, ledger, store } = await setUp();
    const [as, other] = [await token(), await token()];
    const [held, left] = [await upload(path, { as }), await upload(path, { as })];
    await call('POST', `${path}/records`, { as, body: { photo: held } });
    const withdraw = async ({ id }, caller) => (await call('DELETE', `${path}/files/${id}`, { as: caller })).status;
    expect([await withdraw(left, other), await withdraw(left), await withdraw(held, as)]).toEqual([403, 401, 403]);
    expect([await withdraw(left, as), await withdraw(left, as)]).toEqual([200, 404]);
    await soon(ledger.bytes).toBe(100);
    await soon(store.ids).toEqual([held.id]);
    expect((await download(path, held)).status).toBe(200);
  });

  test('a file that no record took goes after 7 days, by any instance’s sweep', async () => {
    const { path, upload, call, download, ledger, store, options } = await setUp();
    const [held, left] = [await upload(path), await upload(path)];
    await call('POST', `${path}/records`, { body: { photo: held } });
    await ledger.age(6.99);
    expect((await download(path, left)).status).toBe(200);
    await ledger.age(0.02);
    expect(outcomeOf(await call('POST', `${path}/records`, { body: { photo: left } }))).toBe('file_unavailable');
    const other = await serveFiles(options);
    await soon(ledger.states).toEqual(['held']);
    expect([await store.ids(), await ledger.bytes(), (await other.download(path, held)).status]).toEqual([
      [held.id],
      100,
      200,
    ]);
  });

  test('an upload whose connection breaks, or whose model is deleted, leaves nothing', async () => {
    const { path, begin, call, ledger, store } = await setUp();
    const [broken, orphaned] = [begin(path, 300_000), begin(path, 300_000)];
    for (const outgoing of [broken, orphaned]) outgoing.write(png(200_000));
    await soon(ledger.states).toEqual(['arriving', 'arriving']);
    broken.destroy();
    await soon(ledger.states).toEqual(['arriving']);
    await call('DELETE', path);
    expect((await orphaned.end(png(100_000)).answer).status).toBe(404);
    await soon(ledger.states).toEqual([]);
    expect([await store.ids(), await ledger.bytes()]).toEqual([[], 0]);
  });
});

test('with SQLite, files go in a private folder beside it, which the first upload makes', async () => {
  const database = await newDatabase('sqlite');
  const { model, upload } = await serveFiles({ database });
  expect(existsSync(`${database}-files`)).toBe(false);
  const { id } = await upload(await model(FIELDS));
  const modes = ['', `/${id.slice(0, 2)}/${id}`].map((path) => statSync(`${database}-files${path}`).mode & 0o777);
  expect(modes).toEqual([0o700, 0o600]);
});

test('an injected upload works, and leaves its caller’s bytes alone', async () => {
  const app = await createServer({ database: ':memory:' });
  onTestFinished(() => app.close());
  await app.inject({ method: 'PUT', url: '/v1/models/m/definition', payload: FIELDS });
  const payload = png(100_000);
  const { id } = (await app.inject({ method: 'POST', url: '/v1/models/m/files?field=photo', payload })).json();
  const { rawPayload } = await app.inject(`/v1/models/m/files/${id}`);
  expect([payload.length, payload.equals(rawPayload)]).toEqual([100_000, true]);
});

test.skipIf(!inject('postgres'))('with PostgreSQL and no setting, an upload is a 501 that names it', async () => {
  const { model, send } = await serveFiles({ database: await newDatabase('postgres') });
  const { status, json } = await send(await model(FIELDS), png());
  expect([status, json.errors[0].description]).toEqual([501, expect.stringContaining('FORMWORK_FILES')]);
});

test.each([
  [{ FORMWORK_FILES: 'gs://bucket' }, 'a folder or s3://'],
  [{ FORMWORK_FILES: 's3://' }, 's3://bucket/prefix'],
  [{ FORMWORK_FILES: 's3://bucket' }, 'FORMWORK_S3_KEY'],
  [{ FORMWORK_FILES: 's3://bucket', FORMWORK_S3_ENDPOINT: 'localhost:9000' }, 'FORMWORK_S3_ENDPOINT'],
  [{ FORMWORK_FILE_LIMIT: '25MB' }, 'FORMWORK_FILE_LIMIT must be a whole number'],
])('%j stops the server from starting', async (env, message) => {
  await expect(async () => createServer({ ...optionsFromEnv(env), database: ':memory:' })).rejects.toThrow(message);
});

test('a plugin’s own type named file keeps its values, and takes no uploads', async () => {
  const own = defineFieldType({ name: 'file', defaultWidget: 'textbox', check: (input) => input });
  const { model, call, send } = await serveFiles({ database: ':memory:', plugins: [{ types: [own] }] });
  const photo = { id: 'a'.repeat(32), name: 'a.png', type: 'image/png', size: 1, bucket: 'theirs' };
  const path = await model(FIELDS, { records: [{ id: 'a', photo }] });
  await call('PUT', `${path}/records/b`, { body: { photo } });
  expect((await call('GET', `${path}/records`)).json.records).toEqual([
    { id: 'a', photo },
    { id: 'b', photo },
  ]);
  expect((await send(path, png())).status).toBe(400);
});
