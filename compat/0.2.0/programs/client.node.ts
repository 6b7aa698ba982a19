import assert from 'node:assert/strict';
import { ClientError, createClient, presets, type StoredRecord } from '@formwork/client';

interface Tree {
  name: string;
  at: [number, number];
}

const url = process.env.FORMWORK_URL;
const refusal = (status: number) => (error: unknown) =>
  error instanceof ClientError && error.status === status && !error.isTemporary;
const guest = createClient({ url });
const { token, credentials } = await guest.createToken();
const client = createClient({ url, token, retries: 0, fetch });
assert.equal((await client.getToken({ signal: AbortSignal.timeout(60_000) })).credentials.id, credentials.id);

const definition = {
  title: 'Trees',
  fields: [
    { name: 'name', type: 'string' },
    { name: 'at', type: 'point' },
  ],
};
const model = await client.createModel({ definition, permissions: presets.poll }, { idempotencyKey: 'trees' });
assert.deepEqual(
  (await client.listModels()).map(({ id, title }) => [id, title]),
  [[model, 'Trees']],
);
const stored = await client.getDefinition(model);
assert.deepEqual(stored.value, definition);
await client.putDefinition(model, { ...definition, title: 'Old trees' }, { ifMatch: stored.etag });
assert.deepEqual((await client.getSchema(model)).required, ['name', 'at']);

const oak: Tree = { name: 'Oak', at: [2, 48] };
const id = await guest.createRecord(model, oak, { idempotencyKey: 'oak' });
assert.equal(await guest.createRecord(model, oak, { idempotencyKey: 'oak' }), id);
await client.putRecord(model, 'elm', { name: 'Elm', at: [0, 51] });
await client.validateRecord(model, oak);
await assert.rejects(
  client.createRecord(model, { name: 'Ash' }),
  (error: ClientError) => error.issues[0]?.path[0] === 'at' && error.errors[0]?.location === 'body',
);
await assert.rejects(guest.listRecords(model), refusal(401));

const { value, etag } = await client.getRecord<Tree>(model, id);
await client.patchRecord(model, id, { name: `${value.name} tree` }, { ifMatch: etag });
await assert.rejects(client.deleteRecord(model, id, { ifMatch: etag }), refusal(412));
await client.deleteRecord(model, id, { validateOnly: true });

const names = (records: StoredRecord<Tree>[]) => records.map(({ name }) => name);
const page = await client.listRecords<Tree>(model, { limit: 1, order: 'desc' });
assert.deepEqual(names(page.records), ['Elm']);
assert.deepEqual(
  names((await client.listRecords<Tree>(model, { limit: 1, order: 'desc', cursor: page.next })).records),
  ['Oak tree'],
);
assert.deepEqual(names(await Array.fromAsync(client.allRecords<Tree>(model, { bbox: [1, 47, 3, 49] }))), ['Oak tree']);
assert.equal((await client.countRecords(model, { q: 'elm' })).total, 1);
assert.match(await (await client.exportRecords(model, 'csv')).text(), /Oak tree/);
assert.equal((await (await client.exportRecords(model, 'geojson')).json()).features.length, 2);
assert.deepEqual(await client.source.search(model, 'elm', {}), [{ value: 'elm', label: 'Elm' }]);
assert.deepEqual(await client.source.lookup(model, ['elm'], {}), [{ value: 'elm', label: 'Elm' }]);

await client.putPermissions(model, { ...presets.pad, [credentials.id]: ['ALL'] });
await guest.deleteRecord(model, 'elm');
await client.patchPermissions(model, { Everyone: ['-ALL'] });
assert.deepEqual(Object.keys(await client.getPermissions(model)), [credentials.id]);
await client.deleteAllRecords(model);
assert.equal((await client.countRecords(model)).total, 0);
await client.putModel(model, {
  definition,
  permissions: { ...presets.privateList, [credentials.id]: ['ALL'] },
  records: [oak],
});
assert.deepEqual(names((await client.listRecords<Tree>(model)).records), ['Oak']);
await client.deleteModel(model);
await assert.rejects(client.getDefinition(model), refusal(404));
await client.deleteToken(credentials.id);
await assert.rejects(client.getToken(), refusal(401));
