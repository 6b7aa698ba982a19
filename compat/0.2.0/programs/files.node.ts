import assert from 'node:assert/strict';
import { createClient, type ExportFormat } from '@formwork/client';
import { createServer } from '@formwork/server';

const app = await createServer({ database: ':memory:', fileLimit: 100, filesQuota: 10_000, filesPerAddress: 1000 });
const client = createClient({ url: await app.listen({ port: 0, host: '127.0.0.1' }) });
const fields = [
  { name: 'price', type: 'number' },
  { name: 'scan', type: 'file', required: false },
];
const model = await client.createModel({ definition: { fields } });
const store = client.files(model);
const request = { field: ['scan'], signal: AbortSignal.timeout(60_000), onProgress() {} };
const scan = await store.upload(new File(['Hello'], 'a.txt'), request);
await assert.rejects(store.upload(new File(['x'.repeat(101)], 'b.txt'), request), { status: 413 });
const id = await client.createRecord(model, { price: 2, scan });
await client.createRecord(model, { price: 5 });
assert.equal(await new Response(await store.read(scan, request)).text(), 'Hello');

const page = await client.listRecords<{ price: number }>(model, { where: 'price < 3', since: new Date(0), meta: true, total: true });
assert.deepEqual([page.total, page.records[0]?.values.price], [1, 2]);
assert.equal((await client.getRecord(model, id, { meta: true })).value.created, page.records[0]?.created);
const { histograms, days } = await client.countRecords(model, { include: ['histograms', 'days'], timeZone: 'UTC' });
assert.equal(histograms?.price?.scale === 'number' && histograms.price.sum, 7);
assert.equal(days?.reduce((sum, { count }) => sum + count, 0), 2);

const endings: Record<ExportFormat, string> = { csv: '.csv', geojson: '.geojson', json: '.json' };
for (const format of Object.keys(endings) as ExportFormat[]) assert.match(await (await client.exportRecords(model, format)).text(), /a\.txt/);
for (const zip of [await client.exportRecords(model, 'xlsx', { locale: 'fr' }), await client.exportFiles(model)])
  assert.match(await zip.text(), /^PK/);
await app.close();
