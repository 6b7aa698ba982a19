import { beforeAll, describe, expect, test } from 'vitest';
import { ROUTES } from '../routes/all.ts';
import { dump } from '../testing/dump.ts';
import { newDatabase, onBothEngines, serverFor } from '../testing/harness.ts';

const fields = [{ name: 'note', type: 'string' }];
const changed = { fields: [...fields, { name: 'more', type: 'int', required: false }] };
const scan = { name: 'scan', type: 'file', required: false };
const BODIES = {
  Files: 'new',
  Records: { note: 'new' },
  Permissions: { Everyone: ['ALL'] },
  Models: { definition: changed, records: [{ note: 'other' }] },
};
const WRITES = ROUTES.filter((route) => 'plan' in route);

test('every route that is not a GET is declared as a write, but for the search that is refused', () => {
  const others = ROUTES.filter((route) => route.method !== 'GET' && !WRITES.includes(route));
  expect(others.map(({ id }) => id)).toEqual(['post_search']);
});

onBothEngines((engine) => {
  const options = { database: '' };
  beforeAll(async () => void (options.database = await newDatabase(engine)));
  const { call, model, token } = serverFor(engine, options);
  const recordsOf = async (path) => (await call('GET', `${path}/records`)).json.records;
  /** Purging goes on in the background, so data is compared once there is none to do. */
  async function settled() {
    await expect.poll(async () => (await dump(options.database)).retired_collections).toEqual([]);
    return dump(options.database);
  }

  describe.each(WRITES)('$method $path', (route) => {
    test('changes nothing in a dry run or under a precondition that fails, and something without them', async () => {
      const as = await token();
      const path = await model([...fields, scan], { as, records: [{ id: 'r', note: 'old' }] });
      const { json: file } = await call('POST', `${path}/files?field=scan`, { as, body: 'old' });
      const address = route.path
        .replace('{file_id}', file.id)
        .replace('/models/{model_id}', path)
        .replace('{record_id}', 'r')
        .replace('{credentials_id}', as.credentials.id)
        .concat(route.streamsBody ? '?field=scan' : '');
      const body = (route.input ?? route.streamsBody) && BODIES[route.tag];
      const send = async (headers) => (await call(route.method, address, { as, body, headers })).status;

      const before = await settled();
      expect([
        await send({ 'validate-only': 'true' }),
        await send({ 'validate-only': 'TRUE', 'idempotency-key': 'k' }),
        await send({ 'validate-only': '1' }),
        await send({ 'if-match': '"stale"' }),
        await send({ 'if-match': '' }),
        await send({ 'if-none-match': '*' }),
      ]).toEqual([200, 200, 400, 412, 412, 412]);
      expect(await dump(options.database)).toEqual(before);

      expect(await send({ 'if-match': '*' })).toBe(route.statuses?.[0] ?? 200);
      expect(await settled()).not.toEqual(before);
    });
  });

  test('If-None-Match: * creates once, however many try at the same time', async () => {
    const path = await model(fields);
    for (const [address, body] of [
      [`${path}/records/new`, { note: 'a' }],
      [`${path}-new`, { definition: fields }],
      [`${path}-newer/definition`, fields],
    ]) {
      const put = async () => (await call('PUT', address, { body, headers: { 'if-none-match': '*' } })).status;
      const statuses = await Promise.all([put(), put(), put()]);
      // An anonymous creator may not replace a model, which is found before the precondition.
      expect(statuses.filter((status) => status === 200)).toHaveLength(1);
    }
  });

  test('permissions have an ETag', async () => {
    const as = await token();
    const path = `${await model(fields, { as })}/permissions`;
    const headers = { 'if-match': (await call('GET', path, { as })).headers.get('etag') };
    const patch = () => call('PATCH', path, { as, headers, body: { Everyone: ['create_record'] } });
    const [first, second] = [await patch(), await patch()];
    expect([first.status, second.status]).toEqual([200, 412]);
    expect(first.headers.get('etag')).toBe((await call('GET', path, { as })).headers.get('etag'));
  });

  test('a DELETE that lacks an id, or names some, deletes nothing', async () => {
    const path = await model(fields, { records: [{ id: 'r', note: 'old' }] });
    for (const [where, body] of [
      ['/records/'],
      ['/records/?'],
      ['/records//'],
      ['/records/.'],
      ['/records/..'],
      ['/records/%2e%2e'],
      ['/records?=r'],
      ['/records', ['r']],
      ['/records', { id: 'r' }],
    ]) {
      expect([where, (await call('DELETE', `${path}${where as string}`, { body })).status]).toEqual([
        where,
        expect.toBeOneOf([400, 404]),
      ]);
    }
    expect(await recordsOf(path)).toEqual([{ id: 'r', note: 'old' }]);
  });

  describe('an Idempotency-Key', () => {
    const post = (path, body, key = 'k') => call('POST', path, { body, headers: { 'idempotency-key': key } });

    test('is refused with another body, whatever the order of its keys', async () => {
      const path = await model(changed.fields);
      const first = await post(`${path}/records`, { note: 'a', more: 1 });
      const again = await post(`${path}/records`, { more: 1, note: 'a' });
      expect([again.status, again.json, again.headers.get('etag')]).toEqual([
        201,
        first.json,
        first.headers.get('etag'),
      ]);
      expect((await post(`${path}/records`, { note: 'b' })).status).toBe(422);
      await post('/models', { definition: fields }, 'two bodies');
      expect((await post('/models', { definition: changed }, 'two bodies')).status).toBe(422);
      expect(await recordsOf(path)).toHaveLength(1);
    });

    test('is free again once its model has been deleted, emptied or replaced', async () => {
      const as = await token();
      const path = '/models/again';
      const put = () => call('PUT', path, { as, body: { definition: fields, permissions: { Everyone: ['ALL'] } } });
      for (const startAfresh of [
        put,
        () => call('DELETE', path).then(put),
        () => call('DELETE', `${path}/records`),
        put,
      ]) {
        await startAfresh();
        const { json } = await post(`${path}/records`, { note: 'a' });
        expect(await recordsOf(path)).toEqual([{ id: json.id, note: 'a' }]);
      }
      const made = await post('/models', { definition: fields }, 'model');
      await call('DELETE', `/models/${made.json.id}`);
      const remade = await post('/models', { definition: fields }, 'model');
      expect((await call('GET', `/models/${remade.json.id}`)).status).toBe(200);
    });

    test('stays taken when a replacement keeps its record, which is then deleted', async () => {
      const as = await token();
      const path = await model(fields, { as, permissions: { Everyone: ['ALL'] } });
      const { json } = await post(`${path}/records`, { note: 'a' });
      const body = { definition: fields, records: await recordsOf(path) };
      expect((await call('PUT', path, { as, body })).status).toBe(200);
      expect((await call('DELETE', `${path}/records/${json.id}`)).status).toBe(200);
      expect(await post(`${path}/records`, { note: 'a' })).toMatchObject({ status: 201, json });
      expect(await recordsOf(path)).toEqual([]);

      await call('DELETE', `${path}/records`);
      await post(`${path}/records`, { note: 'a' });
      expect(await recordsOf(path)).toHaveLength(1);
    });

    test('gives the first answer after the form was closed, and after its record was deleted', async () => {
      const as = await token();
      const path = await model(fields, { as, permissions: { Everyone: ['create_record'] } });
      const { json } = await post(`${path}/records`, { note: 'a' });
      await call('PATCH', `${path}/permissions`, { as, body: { Everyone: ['-ALL'] } });
      expect(await post(`${path}/records`, { note: 'a' })).toMatchObject({ status: 201, json });
      expect((await post(`${path}/records`, { note: 'a' }, 'other')).status).toBe(401);
      await call('DELETE', `${path}/records/${json.id}`, { as });
      expect(await post(`${path}/records`, { note: 'a' })).toMatchObject({ status: 201, json });
      expect((await call('GET', `${path}/records`, { as })).json.records).toEqual([]);
    });
  });

  test('a revoked passphrase stays revoked', async () => {
    const signIn = () => call('POST', '/tokens', { headers: { authorization: 'Token leaked' } });
    const { json: as } = await signIn();
    await call('DELETE', `/tokens/${as.credentials.id}`, { as });
    expect([(await signIn()).status, (await call('GET', '/token', { as })).status]).toEqual([403, 401]);
    expect(JSON.stringify(await dump(options.database))).not.toContain(as.token);
  });
});
