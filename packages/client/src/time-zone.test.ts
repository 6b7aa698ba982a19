import { expect, onTestFinished, test, vi } from 'vitest';
import { serverFor } from '../../server/src/testing/harness.ts';
import { createClient } from './index.ts';

const server = serverFor('sqlite');
const definition = [{ name: 'on', type: 'date', compute: 'today()' }];

async function clientWith(fetch) {
  const { token } = await createClient({ url: server.url() }).createToken();
  return createClient({ url: server.url(), token, fetch, retries: 0 });
}

/** As from a machine in this zone. */
const from = (zone) => (address, init) => {
  if (init.headers.has('Time-Zone')) init.headers.set('Time-Zone', zone);
  return fetch(address, init);
};

async function todayOf(client) {
  const model = await client.createModel({ definition });
  return (await client.getRecord(model, await client.createRecord(model, {}))).value.on;
}

test('the server takes today from the client’s zone', async () => {
  // These are 25 hours apart, so never on the same day.
  const west = await todayOf(await clientWith(from('Pacific/Pago_Pago')));
  const east = await todayOf(await clientWith(from('Pacific/Kiritimati')));
  expect(east > west).toBe(true);
});

test('a zone that the server does not know is refused, and the client does without', async () => {
  const statuses = [];
  const client = await clientWith(async (address, init) => {
    const response = await from('Mars/Olympus')(address, init);
    statuses.push(response.status);
    return response;
  });
  await todayOf(client);
  expect(statuses).toEqual([400, 201, 201, 200]);
});

test('a server whose preflight does not allow the header still takes records', async () => {
  const client = await clientWith((address, init) =>
    new Headers(init.headers).has('Time-Zone')
      ? Promise.reject(new TypeError('Failed to fetch'))
      : fetch(address, init),
  );
  vi.stubGlobal('location', new URL('http://localhost:1/'));
  onTestFinished(() => vi.unstubAllGlobals());
  expect(await todayOf(client)).toMatch(/^\d{4}-/);
});
