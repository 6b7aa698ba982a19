import { Validator } from '@seriousme/openapi-schema-validator';
import { beforeAll, expect, test } from 'vitest';
import { ROUTES } from '../routes/all.ts';
import { serverFor } from '../testing/harness.ts';

const { call, model, url } = serverFor('sqlite', { bodyLimit: 1_000_000 });
const records = '/models/m/records';
beforeAll(() => call('PUT', '/models/m/definition', { body: [{ name: 'data', type: 'json' }] }));

test.each([
  ['an unknown route', 404, 'path', 'GET', '/nowhere'],
  ['an unknown model', 404, 'path', 'GET', '/models/nowhere/records/r'],
  ['a broken address', 400, 'path', 'GET', '/models/%E0%A4'],
  ['a wrong method', 405, 'path', 'PATCH', records],
  ['an Accept that cannot be met', 406, 'header', 'GET', records, { headers: { accept: 'image/png' } }],
  ['an unknown body type', 415, 'header', 'POST', records, { body: '<a/>', headers: { 'content-type': 'text/xml' } }],
  ['broken JSON', 400, 'body', 'POST', records, { body: '{"data": ' }],
  ['no body', 400, 'body', 'POST', records],
  ['a body that is no object', 400, 'body', 'POST', records, { body: 'null' }],
  ['a number that would be rounded', 400, 'body', 'POST', records, { body: '{"data": 9007199254740993}' }],
  [
    'nesting 100,000 deep',
    400,
    'body',
    'POST',
    '/models',
    { body: `{"definition": {"fields": [], "extra": ${'['.repeat(1e5)}${']'.repeat(1e5)}}}` },
  ],
  ['an oversized body', 413, 'body', 'POST', records, { body: ' '.repeat(1_000_001) }],
  ['a bad query', 400, 'querystring', 'GET', `${records}?limit=0&bbox=1,2&order=up&order=down`],
  ['Daybed’s search', 501, 'path', 'POST', '/models/m/search/'],
])('%s gets %i in the one error shape, with CORS', async (_name, status, location, method, path, options) => {
  const answer = await call(method, path, options);
  expect(answer.status).toBe(status);
  expect(answer.json).toEqual({
    status: 'error',
    errors: expect.arrayContaining([
      expect.objectContaining({ location, name: expect.any(String), description: expect.any(String) }),
    ]),
  });
  expect(answer.headers.get('access-control-allow-origin')).toBe('*');
});

test('405 and 406 say what would work, and a preflight allows the headers that routes declare', async () => {
  expect((await call('PATCH', records)).headers.get('allow')).toBe('GET, HEAD, DELETE, POST, OPTIONS');
  expect((await call('GET', records, { headers: { accept: 'image/png' } })).text).toContain('text/csv');
  const { headers } = await call('OPTIONS', records, {
    headers: { origin: 'http://localhost', 'access-control-request-method': 'POST' },
  });
  expect(headers.get('access-control-allow-headers').split(', ').toSorted()).toEqual([
    'Authorization',
    'Content-Type',
    'Idempotency-Key',
    'If-Match',
    'If-None-Match',
    'Time-Zone',
    'Validate-Only',
  ]);
});

test('an empty JSON body is fine where none is needed', async () => {
  expect((await call('POST', '/tokens', { body: '' })).status).toBe(201);
});

test('a pattern that backtracks for ever is refused wherever it runs, and lookaheads still work', async () => {
  const field = { name: 'v', type: 'regex', regex: '(?=a)(a+)+$' };
  const v = `${'a'.repeat(60)}!`;
  const path = await model([field]);
  const codeOf = async (where, body) => (await call('POST', where, { body })).json.errors?.[0].code;
  expect(await codeOf(`${path}/records`, { v })).toBe('too_slow');
  expect(await codeOf('/models', { definition: [{ ...field, default: v }] })).toBe('too_slow');
  expect(await codeOf('/models', { definition: [field], records: [{ v: 'b' }, { v }] })).toBe('too_slow');
  expect(await codeOf(`${path}/records`, { v: 'aaa' })).toBeUndefined();
});

test('a chain of models that multiplies out is refused', async () => {
  let answer = await call('PUT', '/models/c0/definition', { body: [{ name: 'a', type: 'int' }] });
  for (let link = 1; answer.status === 200; link++) {
    answer = await call('PUT', `/models/c${link}/definition`, {
      body: ['a', 'b', 'c', 'd'].map((name) => ({ name, type: 'object', model: `c${link - 1}` })),
    });
  }
  expect([answer.status, answer.json.errors[0].code]).toEqual([400, 'limit']);
});

test('OpenAPI is valid, and it, SPORE and the docs page list every route', async () => {
  const { json: openApi } = await call('GET', '/openapi.json');
  expect(await new Validator().validate(openApi)).toEqual({ valid: true });
  const ids = ROUTES.map(({ id }) => id).toSorted();
  expect(
    Object.values(openApi.paths)
      .flatMap(Object.values)
      .map(({ operationId }) => operationId)
      .toSorted((a, b) => a.localeCompare(b)),
  ).toEqual(ids);
  const { json: spore } = await call('GET', '/spore');
  expect([spore.name, spore.base_url, Object.keys(spore.methods).toSorted()]).toEqual(['daybed', `${url()}/v1`, ids]);
  const { text: page } = await call('GET', '/docs');
  expect(ids.filter((id) => !page.includes(`id="${id}"`))).toEqual([]);
  expect(page).not.toMatch(/<script|https?:/);
});

test('the field list comes from the type registry', async () => {
  const gps = { name: 'gps', label: 'Longitude and latitude', type: 'boolean', default: true };
  const parameters = [gps, ...['view', 'maxAccuracy'].map((name) => expect.objectContaining({ name }))];
  expect((await call('GET', '/fields')).json).toContainEqual({ name: 'point', default_hint: 'A place', parameters });
});
