import { defineFieldType } from '@formwork/spec';
import { expect, test } from 'vitest';
import { createServer } from '../index.ts';
import { newDatabase, onBothEngines, serverFor, spawnServer } from '../testing/harness.ts';

const ENDLESS = '^(\\w+\\s?)*$';
const SENTENCE = 'This sentence is long enough to keep that pattern busy for a great many years!';
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const codesOf = ({ json }) => json.errors?.map(({ code }) => code);

const { call, model } = serverFor('sqlite');
const publish = async (definition, records) =>
  `/models/${(await call('POST', '/models', { body: { definition, records } })).json.id}`;

test('a change that could never read the stored records is refused, and changes nothing', async () => {
  const schema = { properties: { a: { type: 'string' } } };
  const path = await publish(schema, [{ a: SENTENCE }]);
  const body = { properties: { a: { anyOf: [{ type: 'string', pattern: ENDLESS }, { type: 'object' }] } } };
  expect(codesOf(await call('PUT', `${path}/definition`, { body }))).toEqual(['too_slow']);
  expect((await call('GET', `${path}/definition`)).json).toEqual(schema);
});

test.each([
  ['a default', [{ name: 'a', type: 'regex', regex: ENDLESS, default: SENTENCE }], []],
  [
    'a record that comes with the model',
    [{ name: 'a', type: 'regex', regex: ENDLESS }],
    [{ a: 'fine' }, { a: SENTENCE }],
  ],
  ['a key', { properties: {}, patternProperties: { [ENDLESS]: {} } }, [{ [SENTENCE]: 1 }]],
  [
    'a variant that only indexing tries',
    { properties: { a: { anyOf: [{ type: 'string', pattern: ENDLESS }, { type: 'object' }] } } },
    [{ a: SENTENCE }],
  ],
])('a pattern that never ends is stopped in %s', async (_, definition, records) => {
  expect(codesOf(await call('POST', '/models', { body: { definition, records } }))).toEqual(['too_slow']);
});

test('others are served while a slow record is being tried, and its model still takes good ones', async () => {
  const path = await model([
    { name: 'a', type: 'regex', regex: ENDLESS },
    { name: 'padding', type: 'text', required: false },
  ]);
  let isRefused = false;
  const slow = call('POST', `${path}/records`, { body: { a: SENTENCE, padding: 'x'.repeat(4_000_000) } }).finally(
    () => (isRefused = true),
  );
  let served = 0;
  while (!isRefused && served < 50) if ((await call('GET', '/health')).status === 200) served++;
  expect([served, isRefused]).toEqual([50, false]);
  expect(codesOf(await slow)).toEqual(['too_slow']);
  expect((await call('POST', `${path}/records`, { body: { a: 'two words' } })).status).toBe(201);
});

test('large plain data is not refused, under a JSON Schema or beside a pattern and a relation', async () => {
  const row = { type: 'object', properties: { n: { type: 'integer' }, code: { type: 'string', pattern: '^[a-z]+$' } } };
  const schema = await publish({ properties: { rows: { type: 'array', items: { type: 'array', items: row } } } });
  const rows = times(10, () => times(5000, (n) => ({ n, code: 'abc' })));
  expect((await call('POST', `${schema}/records`, { body: { rows } })).status).toBe(201);

  await call('PUT', '/models/people', { body: { definition: [], records: [{ id: 'ada' }] } });
  const path = await model([
    { name: 'text', type: 'regex', regex: '^x+$' },
    { name: 'by', type: 'oneof', model: 'people' },
  ]);
  const post = (by) => call('POST', `${path}/records`, { body: { text: 'x'.repeat(2_000_000), by } });
  expect([(await post('ada')).status, codesOf(await post('nobody'))]).toEqual([201, ['no_record']]);
}, 90_000);

onBothEngines((engine) => {
  const server = serverFor(engine);

  test('a model is stored with 50,000 records, and refused with more', async () => {
    const fields = [{ name: 'a', type: 'regex', regex: '^x' }];
    const path = await server.model(fields, { records: times(50_000, () => ({ a: 'x' })) });
    expect((await server.call('GET', `${path}/counts`)).json.total).toBe(50_000);
    await expect(server.model(fields, { records: times(50_001, () => ({})) })).rejects.toThrow('at most 50000');
  }, 90_000);
});

test('time that the machine spends on something else does not count', async () => {
  let naps = 0;
  const sleepy = defineFieldType({
    name: 'sleepy',
    check(input) {
      naps++;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
      return input;
    },
  });

  const app = await createServer({ database: await newDatabase('sqlite'), plugins: [{ types: [sleepy] }] });
  const body = { definition: [{ name: 'a', type: 'sleepy' }], records: [{ a: 1 }] };
  const { statusCode } = await app.inject({ method: 'POST', url: '/v1/models', body });
  await app.close();
  expect([statusCode, naps > 1]).toEqual([201, true]);
});

test('the built server finds its other thread', async () => {
  const server = await spawnServer(await newDatabase('sqlite'));
  const path = await server.model([{ name: 'q', type: 'sparql-query' }]);
  const post = (end) => server.call('POST', `${path}/records`, { body: { q: `#${'x'.repeat(70_000)}\nASK ${end}` } });
  expect([(await post('{}')).status, (await post('{')).status]).toEqual([201, 400]);
});
