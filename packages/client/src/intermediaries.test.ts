import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { serverFor } from '../../server/src/testing/harness.ts';
import { createClient, presets } from './index.ts';

const server = serverFor('sqlite');
const definition = [{ name: 'word', type: 'string' }];

async function behind(answer, options) {
  const seen = [];
  const front = createServer((request, response) => {
    seen.push(request);
    answer(request, response);
  });
  await new Promise((resolve) => front.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => front.close().closeAllConnections());
  const url = `http://127.0.0.1:${front.address().port}`;
  return { client: createClient({ url, ...options }), seen, url };
}

const redirect =
  (status, to = server.url()) =>
  (request, response) =>
    response.writeHead(status, { location: to + request.url }).end();
const newModel = () =>
  createClient({ url: server.url() }).createModel({
    definition,
    permissions: presets.pad,
    records: [{ id: 'r', word: 'old' }],
  });
const words = async (client, model) => (await client.listRecords(model)).records.map(({ word }) => word);

test.each([301, 302, 303])('behind a %i, a POST rejects at once and names the redirect', async (status) => {
  const model = await newModel();
  const { client, seen } = await behind(redirect(status));
  const error = await client.createRecord(model, { word: 'a' }).catch((thrown) => thrown);
  expect(error).toMatchObject({ status, isTemporary: false, errors: [{ code: 'redirected' }] });
  expect(error.message).toContain(`(${status}) to ${server.url()}`);
  expect(seen).toHaveLength(1);
  await expect(client.validateRecord(model, {})).rejects.toMatchObject({ status });
  expect(await words(client, model)).toEqual(['old']);
});

test.each([301, 302])('a %i keeps any other method, so those writes go through', async (status) => {
  const model = await newModel();
  const { client } = await behind(redirect(status));
  await client.putRecord(model, 'new', { word: 'a' });
  await client.deleteRecord(model, 'r');
  expect(await words(client, model)).toEqual(['a']);
});

test('a 303 stops every write, also after a 307', async () => {
  const model = await newModel();
  const { client } = await behind(redirect(307, (await behind(redirect(303))).url));
  await expect(client.putRecord(model, 'r', { word: 'a' })).rejects.toMatchObject({ status: 303 });
  await expect(client.deleteAllRecords(model)).rejects.toMatchObject({ status: 303 });
});

test.each([307, 308])('behind a %i, writes are stored, and the token stays at its origin', async (status) => {
  const model = await newModel();
  const second = await behind(redirect(status));
  const { client } = await behind(redirect(status, second.url), { token: 'secret' });
  await client.createRecord(model, { word: 'a' });
  await client.deleteRecord(model, 'r');
  expect(await words(client, model)).toEqual(['a']);
  expect(second.seen.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined, undefined]);
});

test('the server’s own answers pass', async () => {
  const { token } = await createClient({ url: server.url() }).createToken();
  const client = createClient({ url: server.url(), token });
  const model = await client.createModel({ definition, records: [{ word: 'a' }] });
  for (const next of [definition, { title: undefined, fields: definition }, { type: 'object', properties: {} }])
    await client.putDefinition(model, next);
  await client.deleteAllRecords(model);
  expect(await words(client, model)).toEqual([]);
});

test('a write that a caller’s own fetch has turned into a read is rejected', async () => {
  const model = await newModel();
  const follow = (address, init) => fetch(address, { ...init, redirect: 'follow' });
  const { client } = await behind(redirect(303), { fetch: follow });
  await expect(client.putRecord(model, 'r', { word: 'a' })).rejects.toMatchObject({ errors: [{ code: 'redirected' }] });
});

test('a receipt tells what a key has created, to its own caller alone', async () => {
  const model = await newModel();
  const client = createClient({ url: server.url() });
  expect(await client.getReceipt(model, 'k')).toBeUndefined();
  const id = await client.createRecord(model, { word: 'a' }, { idempotencyKey: 'k' });
  expect(await client.getReceipt(model, 'k')).toBe(id);
  const other = createClient({ url: server.url(), token: (await client.createToken()).token });
  expect(await other.getReceipt(model, 'k')).toBeUndefined();
});

test('a loop of redirects ends', async () => {
  const { client } = await behind(redirect(307, ''));
  await expect(client.createToken()).rejects.toThrow('redirected too many times');
});

test.each([
  ['text/html', '<h1>Sign in</h1>'],
  ['application/json', '{"ok":true}'],
  ['application/json', 'null'],
  ['text/plain', ''],
])('200 with %s %j is no success', async (type, body) => {
  const { client } = await behind((_, response) => response.writeHead(200, { 'content-type': type }).end(body), {
    retries: 0,
  });
  const calls = [
    () => client.createRecord('m', {}),
    () => client.validateRecord('m', {}),
    () => client.createToken(),
    () => client.putModel('m', { definition }),
    () => client.patchRecord('m', 'r', {}),
    () => client.deleteRecord('m', 'r'),
    () => client.putPermissions('m', {}),
    () => client.putDefinition('m', definition),
    () => client.deleteModel('m'),
    () => client.deleteAllRecords('m'),
    () => client.listRecords('m'),
    () => client.exportRecords('m', 'csv'),
  ];
  for (const call of calls)
    await expect(call()).rejects.toMatchObject({ status: 0, errors: [{ code: 'unexpected_answer' }] });
});

test('a list or an export that breaks off rejects', async () => {
  const { client } = await behind(
    (_, response) =>
      response
        .writeHead(200, { 'content-type': 'application/json' })
        .write('{"records":[{"id":"a"}', () => response.destroy()),
    { retries: 0 },
  );
  await expect(Array.fromAsync(client.allRecords('m'))).rejects.toMatchObject({ status: 0 });
  await expect(client.exportRecords('m', 'json').then((response) => response.text())).rejects.toThrow(
    /terminated|reached/,
  );
});
