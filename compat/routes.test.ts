import { describe, expect, test } from 'vitest';
import { converseWith } from '../scripts/compat/conversation.mjs';
import { operationsOf } from '../scripts/compat/surface.mjs';
import { spawnServe } from '../scripts/spawn-server.mjs';
import { RELEASES } from './releases.ts';

const serve = () => spawnServe(['--port', '0', '--database', ':memory:'], {});

describe.each(RELEASES)('release $version', ({ read, surface }) => {
  test('every route is there with its parameters, and asks for no more', async () => {
    const { url } = await serve();
    const today = operationsOf(await (await fetch(`${url}/v1/openapi.json`)).json());
    const required = ({ parameters }) => Object.keys(parameters).filter((name) => parameters[name].required);
    for (const [route, released] of Object.entries(surface.operations)) {
      expect({ route, ...today[route] }).toMatchObject({
        ...released,
        route,
        statuses: expect.arrayContaining(released.statuses),
      });
      expect([route, required(today[route]).sort()]).toEqual([route, required(released).sort()]);
    }
  });

  test('the server answers as it did, though an answer may have more members', async () => {
    const send = converseWith((await serve()).url);
    for (const { request, response } of JSON.parse(read('conversation.json'))) {
      expect.soft({ request, response: await send(request) }).toMatchObject({ request, response });
    }
  });
});
