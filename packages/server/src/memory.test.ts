// Each input here is within the limits, and would fill a heap of 512 MB if it were held or multiplied whole.
import { describe, expect, test } from 'vitest';
import { newDatabase, onBothEngines, spawnServer } from './testing/harness.ts';
import { readStream } from './testing/read-stream.ts';

const LONG = 300_000;
const smallServer = async (engine) =>
  spawnServer(await newDatabase(engine), { NODE_OPTIONS: '--max-old-space-size=512' });

const times = (length, make) => Array.from({ length }, (_, n) => make(n));
const huge = (length) => 'x'.repeat(length);
/** One letter outside Latin-1 makes a whole string take two bytes a letter in the heap. */
const wide = (length) => `ł${huge(length)}`;
const kindWith = (label) => ({ name: 'kind', type: 'enum', choices: [{ value: 'a', label }, 'b'] });

const EXPORTS = [
  { accept: 'application/json', marker: '"id":', end: /\]\}$/ },
  { accept: 'application/geo+json', marker: '"Feature"', end: /\]\}$/ },
];

async function expectWhole(server, method, path, count, { end, ...options } = EXPORTS[0]) {
  const answer = await readStream(server, method, path, options);
  expect(answer, `${method} ${path} as ${options.accept}`).toMatchObject({
    status: 200,
    count,
    tail: expect.stringMatching(end),
  });
  return answer;
}

/** However many are asked for, a page of large records ends early, and leads on. */
async function expectShortPage(server, path) {
  const page = await readStream(server, 'GET', `${path}/records?limit=1000`, EXPORTS[0]);
  expect(page).toMatchObject({ status: 200, tail: expect.stringMatching(/"next":"\d+"\}$/) });
  expect(page.count).toBeGreaterThan(0);
  expect(page.bytes).toBeLessThan(50_000_000);
}

describe('an error body stays near 1 MB', () => {
  const rowsOf = (item, name = 'rows') => [{ name, type: 'list', item }];
  const wrongRows = times(10_000, () => 'wrong');
  const inRecord = (fields, body) => async (server) =>
    server.call('POST', `${await server.model(fields)}/records`, { body });
  const inModel = (body) => (server) => server.call('PUT', '/models/m', { body });
  const plain = [{ name: 'n', type: 'int' }];

  test.each([
    ['a list with a huge name', inRecord(rowsOf({ type: 'int' }, huge(100_000)), { [huge(100_000)]: wrongRows })],
    ['a huge label', inRecord(rowsOf({ type: 'int', label: huge(1_000_000) }), { rows: wrongRows })],
    ['a huge pattern', inRecord(rowsOf({ type: 'regex', regex: `a[${huge(4900)}]` }), { rows: wrongRows })],
    ['huge choices', inRecord(rowsOf({ type: 'enum', choices: [huge(1_000_000)] }), { rows: wrongRows })],
    [
      'a huge name that every row lacks',
      inRecord(rowsOf({ type: 'object', fields: [...plain, { name: huge(100_000), type: 'int' }] }), {
        rows: times(10_000, (n) => ({ n })),
      }),
    ],
    [
      'a long key under a JSON Schema',
      async (server) => {
        const body = { type: 'object', additionalProperties: { type: 'array', items: { type: 'integer' } } };
        expect((await server.call('PUT', '/models/m/definition', { body })).status).toBe(200);
        return server.call('POST', '/models/m/records', { body: { [huge(1000)]: wrongRows } });
      },
    ],
    ['one name larger than the bound', inRecord([{ name: huge(4_000_000), type: 'int' }], {})],
    ['a huge identifier in permissions', inModel({ definition: plain, permissions: { [huge(100_000)]: wrongRows } })],
    ['many wrong permissions', inModel({ definition: plain, permissions: { Everyone: times(500_000, () => 'no') } })],
    [
      'many wrong records in one model',
      inModel({ definition: { fields: [{ name: huge(100_000), type: 'int' }] }, records: times(50_000, () => ({})) }),
    ],
    [
      'many records that each lack many fields',
      inModel({
        definition: { fields: times(2000, (n) => ({ name: `f${n}`, type: 'int' })) },
        records: times(50_000, () => ({})),
      }),
    ],
    [
      'many wrong fields under a huge name',
      inModel({
        definition: [
          { name: huge(100_000), type: 'object', fields: times(10_000, (n) => ({ name: `f${n}`, type: '?' })) },
        ],
      }),
    ],
  ])('with %s', { timeout: LONG }, async (_, send) => {
    const server = await smallServer('sqlite');
    const { status, text, json } = await send(server);
    expect(status).toBe(400);
    expect(Buffer.byteLength(text)).toBeLessThan(1_200_000);
    expect(json.errors[0]).toMatchObject({ location: 'body', description: expect.stringMatching(/\S/) });
    expect(json.errors[0].code).not.toBe('too_slow');
    expect((await server.call('GET', '/health')).status).toBe(200);
  });
});

test('huge field names, which every small record repeats, are exported as a stream', { timeout: LONG }, async () => {
  const server = await smallServer('sqlite');
  const fields = times(40, (n) => ({ name: `${n}${wide(100_000)}`, type: 'int', required: false }));
  const path = await server.model(fields, { records: times(65, () => ({})) });
  for (const format of EXPORTS) {
    const { bytes } = await expectWhole(server, 'GET', `${path}/records`, 65, format);
    expect(bytes).toBeGreaterThan(65 * 4_000_000);
  }
  await expectShortPage(server, path);
});

onBothEngines((engine) => {
  test('a huge label, which small records bring into the search index, is still found', { timeout: LONG }, async () => {
    const server = await smallServer(engine);
    const fieldsWith = (word) => [{ name: 'rows', type: 'list', item: kindWith(`${word} ${huge(4_000_000)}`) }];
    const path = await server.model(fieldsWith('Amber'), { records: times(140, () => ({ rows: ['a'] })) });
    expect((await server.call('POST', `${path}/records`, { body: { rows: times(1000, () => 'a') } })).status).toBe(201);
    expect((await server.call('GET', `${path}/counts?q=amber`)).json.total).toBe(141);
    expect((await server.call('PUT', `${path}/definition`, { body: { fields: fieldsWith('Violet') } })).status).toBe(
      200,
    );
    expect((await server.call('GET', `${path}/counts?q=violet`)).json.total).toBe(141);
  });
});
