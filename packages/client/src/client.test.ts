import { beforeAll, expect, test, vi } from 'vitest';
import { serverFor } from '../../server/src/testing/harness.ts';
import { ClientError, createClient, presets } from './index.ts';

const server = serverFor('sqlite');
const definition = {
  fields: [
    { name: 'pin', type: 'password', required: false },
    { name: 'word', type: 'string' },
    { name: 'age', type: 'int', min: 18, required: false },
  ],
};
let token, owner, anonymous;

beforeAll(async () => {
  anonymous = createClient({ url: `${server.url()}/` });
  ({ token } = await anonymous.createToken());
  owner = createClient({ url: server.url(), token });
});

test('models, permissions and records go there and back', async () => {
  const model = await owner.createModel({ definition, permissions: presets.poll });
  expect((await anonymous.listModels()).map(({ id }) => id)).toContain(model);
  expect((await anonymous.getDefinition(model)).value).toEqual(definition);
  const id = await anonymous.createRecord(model, { word: 'a' });
  await expect(anonymous.getRecord(model, id)).rejects.toMatchObject({ status: 401, issues: [] });
  expect(await owner.patchPermissions(model, { Everyone: ['-ALL', 'read_all_records'] })).toMatchObject({
    'system.Everyone': ['read_all_records'],
  });

  const { etag } = await anonymous.getRecord(model, id);
  await owner.patchRecord(model, id, { age: 20 }, { ifMatch: etag });
  await expect(owner.putRecord(model, id, { word: 'b' }, { ifMatch: etag })).rejects.toMatchObject({ status: 412 });
  await owner.deleteRecord(model, id, { validateOnly: true });
  expect(await (await owner.exportRecords(model, 'csv')).text()).toBe(`id,word,age\r\n${id},a,20\r\n`);
  await expect(owner.deleteRecord(model, '..')).rejects.toThrow('An id must not be');
  await owner.deleteModel(model);
  await expect(owner.getSchema(model)).rejects.toMatchObject({ status: 404 });
});

test('a 400 carries the issues that a form places', async () => {
  const model = await owner.createModel({ definition });
  const error = await owner.validateRecord(model, { word: 'a', age: 3 }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ClientError);
  expect(error.issues).toEqual([{ path: ['age'], code: 'too_low', message: 'Age must be 18 or more' }]);
});

test('paging reaches every record once', async () => {
  const words = Array.from({ length: 25 }, (_, index) => `w${index}`);
  const model = await owner.createModel({ definition, records: words.map((word) => ({ word })) });
  expect((await Array.fromAsync(owner.allRecords(model, { limit: 10 }))).map(({ word }) => word)).toEqual(words);
  expect((await owner.countRecords(model, { q: 'w2' })).total).toBe(6);
});

test('a record whose answer was lost is sent again, and stored once', async () => {
  const model = await owner.createModel({ definition });
  const lossy = vi
    .fn(fetch)
    .mockImplementationOnce((...request) => fetch(...request).then(() => Promise.reject(new TypeError('lost'))));
  const client = createClient({ url: server.url(), token, fetch: lossy });
  const id = await client.createRecord(model, { word: 'once' });
  expect(lossy).toHaveBeenCalledTimes(2);
  expect((await owner.listRecords(model)).records).toMatchObject([{ id }]);

  lossy.mockClear().mockRejectedValue(new TypeError('down'));
  await expect(client.patchRecord(model, id, {})).rejects.toMatchObject({ status: 0, isTemporary: true });
  expect(lossy).toHaveBeenCalledTimes(1);
});

test('the source searches and looks up by label, and never shows a password', async () => {
  const records = [
    { id: 'r1', pin: 'secret', word: 'Apple' },
    { id: 'r2', word: 'Pear' },
  ];
  const model = await owner.createModel({ definition, records });
  expect(await owner.source.search(model, 'app', {})).toEqual([{ value: 'r1', label: 'Apple' }]);
  expect(await owner.source.lookup(model, ['r2', 'gone'], {})).toEqual([{ value: 'r2', label: 'Pear' }]);
  expect(await anonymous.source.lookup(model, ['r2'], {})).toEqual([{ value: 'r2', label: 'r2' }]);
  expect(await owner.source.definition(model, {})).toEqual(definition);
});

test('outside a browser, a client without a url says so', async () => {
  await expect(createClient().listModels()).rejects.toThrow('createClient needs the server’s url');
});

test('a model’s own source gives only the definitions that it embeds', async () => {
  const [inner, other] = [await owner.createModel({ definition }), await owner.createModel({ definition })];
  const source = owner.sourceFor(
    await owner.createModel({ definition: [{ name: 'a', type: 'object', model: inner }] }),
  );
  expect(await source.definition(inner, {})).toEqual(definition);
  await expect(source.definition(other, {})).rejects.toMatchObject({ status: 404 });
});
