import assert from 'node:assert/strict';
import { createServer, type ServerOptions } from '@formwork/server';
import { rating } from './rating.ts';

const options: ServerOptions = {
  database: ':memory:',
  publicUrl: 'https://forms.example.org',
  trustProxy: 1,
  bodyLimit: 2000,
  rateLimit: 0,
  createModel: ['Everyone'],
  createToken: ['Authenticated'],
  manageTokens: [],
  logLevel: 'silent',
  plugins: [rating],
};
const app = await createServer(options);
app.get('/mine', () => ({ mine: true }));
const url = await app.listen({ port: 0, host: '127.0.0.1' });
const send = (method: string, path: string, body: object) =>
  fetch(`${url}/v1${path}`, { method, headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });

assert.deepEqual(await (await fetch(`${url}/mine`)).json(), { mine: true });
assert.equal(
  (await send('PUT', '/models/stays/definition', { fields: [{ name: 'stay', type: 'rating', stars: 3 }] })).status,
  200,
);
const created = await send('POST', '/models/stays/records', { stay: 3 });
assert.equal(
  created.headers.get('location'),
  `https://forms.example.org/v1/models/stays/records/${(await created.json()).id}`,
);
const refused = await send('POST', '/models/stays/records', { stay: 4 });
assert.equal((await refused.json()).errors[0].description, 'Stay must be 1 to 3 stars');
assert.equal((await send('POST', '/models/stays/records', { stay: 'x'.repeat(3000) })).status, 413);
assert.equal((await send('POST', '/tokens', {})).status, 401);
await app.close();
