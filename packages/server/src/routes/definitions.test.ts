import { defineFieldType } from '@formwork/spec';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { onBothEngines, serverFor } from '../testing/harness.ts';

const even = defineFieldType({
  name: 'even',
  check: (input, _, context) => (input % 2 === 0 ? input : context.refuse('invalid')),
});
const hundred = Array.from({ length: 100 }, (_, index) => index);

onBothEngines((engine) => {
  const { call, model, token } = serverFor(engine, { plugins: [{ types: [even] }] });
  const post = (path, body, as) => call('POST', `${path}/records`, { body, as });
  const publish = async (definition) => `/models/${(await call('POST', '/models', { body: { definition } })).json.id}`;

  test('the server gives its package’s version', async () => {
    expect((await call('GET', '/')).json.version).toBe(manifest.version);
  });

  test('a plugin’s type is listed and checked', async () => {
    const path = await model([{ name: 'n', type: 'even' }]);
    expect([(await post(path, { n: 2 })).status, (await post(path, { n: 3 })).status]).toEqual([201, 400]);
    expect((await call('GET', '/fields')).json.map(({ name }) => name)).toContain('even');
  });

  test('rules run as they do in the form, and one that multiplies out is refused', async () => {
    const path = await model([
      { name: 'a', type: 'int' },
      { name: 'b', type: 'int', compute: { '*': [{ var: 'a' }, 2] } },
    ]);
    await post(path, { a: '2', b: 0 });
    expect((await call('GET', `${path}/records`)).json.records).toMatchObject([{ a: 2, b: 4 }]);
    const compute = Array.from({ length: 8 }).reduce((body) => ({ map: [hundred, body] }), 1);
    expect((await post(await model([{ name: 'a', type: 'json', compute }]), {})).status).toBe(400);
  });

  test('counts cover only what the caller may read', async () => {
    const [owner, author] = [await token(), await token()];
    const fields = [
      { name: 'ok', type: 'boolean' },
      { name: 'tags', type: 'choices', choices: ['a', 'b'] },
      { name: 'note', type: 'string' },
    ];
    const path = await model(fields, { as: owner, permissions: { Everyone: ['create_record', 'read_own_records'] } });
    await post(path, { ok: true, tags: ['a', 'b'], note: 'first' }, owner);
    await post(path, { ok: false, tags: ['a'], note: 'second' }, author);
    expect((await call('GET', `${path}/counts`, { as: owner })).json).toEqual({
      total: 2,
      fields: {
        ok: [
          { value: true, count: 1 },
          { value: false, count: 1 },
        ],
        tags: [
          { value: 'a', count: 2 },
          { value: 'b', count: 1 },
        ],
      },
    });
    expect((await call('GET', `${path}/counts`, { as: author })).json.total).toBe(1);
    expect((await call('GET', `${path}/counts?q=first`, { as: author })).json.total).toBe(0);
  });

  test('a JSON Schema is a definition: it has the last word, and its passwords stay out of exports', async () => {
    const login = {
      properties: { pin: { type: 'string', format: 'password' }, user: { type: 'string' } },
      required: ['pin'],
    };
    const schema = {
      type: 'object',
      properties: { age: { type: 'integer' }, note: { type: 'string' } },
      oneOf: [login, { properties: { guest: { type: 'boolean' } }, required: ['guest'] }],
    };
    const path = await publish(schema);
    expect((await post(path, { age: '3', guest: true })).json.errors).toMatchObject([
      { name: 'age', code: 'not_integer' },
    ]);
    const { id } = (await post(path, { age: 3, note: 'x', pin: 'hunter2', user: 'ada', extra: 1 })).json;
    await call('PATCH', `${path}/records/${id}`, { body: { note: null } });
    expect((await call('GET', `${path}/records/${id}`)).json).toEqual({
      id,
      age: 3,
      pin: 'hunter2',
      user: 'ada',
      extra: 1,
    });
    expect((await call('GET', `${path}/schema`)).json).toEqual(schema);
    for (const accept of ['text/csv', 'application/geo+json']) {
      const { text } = await call('GET', `${path}/records`, { headers: { accept } });
      expect([text.includes('ada'), text.includes('hunter2')]).toEqual([true, false]);
    }
    const found = async (q) => (await call('GET', `${path}/records?q=${q}`)).json.records.length;
    expect([await found('ada'), await found('hunter2')]).toEqual([1, 0]);
  });

  test('a schema whose pattern backtracks for ever is stopped', async () => {
    const path = await publish({ properties: { a: { type: 'string', pattern: '^(a+)+$' } } });
    expect((await post(path, { a: `${'a'.repeat(60)}!` })).json.errors).toMatchObject([{ code: 'too_slow' }]);
  });
});
