import hawk from 'hawk';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createServer } from '../index.ts';
import { clientOf, newDatabase, onBothEngines, serverFor } from '../testing/harness.ts';
import { credentialsOf } from './credentials.ts';

test('credentials are derived as in Daybed’s published example', () => {
  const { id } = credentialsOf('ad37fc395b7ba83eb496849f6db022fbb316fa11081491b5f00dfae5b0b1cd22');
  expect(id).toBe('e0394574578356252e2033b829b90291e2ff1f33ccbcbcec777485f3a5a10bca');
});

const basic = (id, key) => `Basic ${btoa(`${id}:${key}`)}`;

onBothEngines((engine) => {
  const { call, token, url } = serverFor(engine);
  const statusWith = async (authorization, path = '/token') =>
    (await call('GET', path, { headers: { authorization } })).status;

  test('Hawk, Basic and Bearer sign in, until the token is deleted', async () => {
    const me = await token();
    const { credentials } = me;
    const headers = () => [
      hawk.client.header(`${url()}/v1/token`, 'GET', { credentials }).header,
      basic(credentials.id, credentials.key),
      `Bearer ${me.token}`,
    ];
    for (const authorization of headers())
      expect((await call('GET', '/token', { headers: { authorization } })).json).toEqual(me);
    expect((await call('DELETE', `/tokens/${credentials.id}`, { as: me })).status).toBe(200);
    for (const authorization of headers()) expect(await statusWith(authorization)).toBe(401);
  });

  test('wrong credentials never fall back to anonymous', async () => {
    const me = await token();
    for (const header of [
      basic(me.credentials.id, 'wrong'),
      `Bearer ${me.token}x`,
      'Bearer',
      'Hawk nonsense',
      'Token abc',
      '',
    ]) {
      expect([header, await statusWith(header, '/models')]).toEqual([header, 401]);
    }
  });

  test('Hawk refuses a replay, an old clock and a changed body', async () => {
    const { credentials } = await token();
    const sign = (method, path, options) =>
      hawk.client.header(`${url()}/v1${path}`, method, { credentials, ...options }).header;
    const once = sign('GET', '/token');
    expect([await statusWith(once), await statusWith(once)]).toEqual([200, 401]);
    const stale = await call('GET', '/token', {
      headers: { authorization: sign('GET', '/token', { timestamp: 1000 }) },
    });
    expect(stale.headers.get('www-authenticate')).toMatch(/^Hawk ts=/);

    const payload = '{"definition": {"title": "é", "fields": []}}';
    const post = async (body) =>
      (
        await call('POST', '/models', {
          body,
          headers: { authorization: sign('POST', '/models', { payload, contentType: 'application/json' }) },
        })
      ).status;
    expect([await post(payload), await post(`${payload} `)]).toEqual([201, 401]);
  });

  test('a passphrase always gives the same token', async () => {
    const post = (authorization) => call('POST', '/tokens', { headers: { authorization } });
    const [first, second, other] = [
      await post('Token open sesame'),
      await post('Token open sesame'),
      await post(basic('a', 'b')),
    ];
    expect([first.status, second.status, other.status]).toEqual([201, 200, 201]);
    expect(second.json).toEqual(first.json);
  });
});

describe('settings', () => {
  async function start(options) {
    const app = await createServer(options);
    await app.listen({ port: 0, host: '127.0.0.1' });
    onTestFinished(() => app.close());
    return clientOf(() => app.listeningOrigin);
  }

  test('the server-wide permissions are lists of identifiers', async () => {
    const database = await newDatabase('sqlite');
    const open = await start({ database });
    const [admin, user] = [await open.token(), await open.token()];
    const { call } = await start({
      database,
      createModel: ['Authenticated'],
      createToken: [],
      manageTokens: [admin.credentials.id],
    });
    const statuses = (method, path, body) =>
      [undefined, user, admin].reduce(
        async (list, as) => [...(await list), (await call(method, path, { as, body })).status],
        [],
      );
    expect(await statuses('POST', '/models', { definition: [] })).toEqual([401, 201, 201]);
    expect(await statuses('POST', '/tokens')).toEqual([401, 403, 201]);
    expect((await call('DELETE', `/tokens/${user.credentials.id}`, { as: admin })).status).toBe(200);
  });

  test('behind a proxy, Hawk and links use the public address, and the limit counts each client', async () => {
    const publicUrl = 'https://forms.example.org/api';
    const { call, token } = await start({ database: ':memory:', publicUrl, trustProxy: 1, rateLimit: 1 });
    const { header } = hawk.client.header(`${publicUrl}/v1/`, 'GET', { credentials: (await token()).credentials });
    expect((await call('GET', '/', { headers: { authorization: header } })).json.url).toBe(`${publicUrl}/v1`);

    const from = (address) => call('POST', '/tokens', { headers: { 'x-forwarded-for': address } });
    const [first, other, again] = [await from('192.0.2.1'), await from('192.0.2.2'), await from('192.0.2.1')];
    expect([first.status, other.status, again.status]).toEqual([201, 201, 429]);
    expect(Number(again.headers.get('retry-after'))).toBeGreaterThan(0);
  });
});
