import { expect, test } from 'vitest';
import { onBothEngines, serverFor } from '../testing/harness.ts';

const NOTE = [
  { name: 'title', type: 'string' },
  { name: 'stars', type: 'int', required: false },
];

onBothEngines((engine) => {
  const { call, model, url } = serverFor(engine);
  const recordsOf = async (path) => (await call('GET', `${path}/records`)).json.records;

  test('a record is cleaned, stored, replaced, patched and deleted', async () => {
    const path = await model(NOTE);
    const created = await call('POST', `${path}/records`, { body: { title: 'A', stars: '3', other: 1 } });
    const { id } = created.json;
    const one = `${path}/records/${id}`;
    expect([created.status, created.headers.get('location')]).toEqual([201, `${url()}/v1${one}`]);
    expect((await call('GET', one)).json).toEqual({ id, title: 'A', stars: 3 });
    await call('PATCH', one, { body: { stars: null } });
    expect(await recordsOf(path)).toEqual([{ id, title: 'A', stars: null }]);
    expect((await call('PATCH', one, { body: { title: null } })).status).toBe(400);
    expect((await call('PUT', one, { body: { title: 'B' } })).json).toEqual({ id });
    expect((await call('DELETE', one)).json).toEqual({ id });
    expect((await call('GET', one)).status).toBe(404);
  });

  test('a refusal gives every problem, with its path and code', async () => {
    const path = await model([...NOTE, { name: 'a.b', type: 'list', item: { type: 'int' } }]);
    const { status, json } = await call('POST', `${path}/records`, { body: { 'a.b': ['x'] } });
    expect([status, json]).toEqual([
      400,
      {
        status: 'error',
        errors: [
          { location: 'body', name: 'title', description: 'Title is required', path: ['title'], code: 'required' },
          {
            location: 'body',
            name: 'a.b.0',
            description: 'A.b 1 must be a number',
            path: ['a.b', 0],
            code: 'not_number',
          },
        ],
      },
    ]);
  });

  test('a Walls definition comes back as sent, and its records show no nulls', async () => {
    const definition = [
      { name: '__proto__', type: 'string', css: 1 },
      { name: 'b', type: 'int' },
    ];
    await call('PUT', '/models/app:walls/definition', { body: definition });
    await call('PUT', '/models/app:walls/records/r', { body: '{"__proto__": ""}' });
    expect((await call('GET', '/models/app:walls')).text).toContain(`"records":[{"__proto__":"","id":"r"}]`);
    expect((await call('GET', '/models/app:walls/definition')).json).toEqual(definition);
    expect((await call('GET', '/models')).json.models).toContainEqual({
      id: 'app:walls',
      title: 'app:walls',
      description: '',
    });
  });

  test('PUT replaces a model and its records all at once, or not at all', async () => {
    const path = await model(NOTE, { records: [{ id: 'old', title: 'Old' }], permissions: { Everyone: ['ALL'] } });
    const put = (records, permissions) =>
      call('PUT', path, { body: { definition: { fields: NOTE }, records, permissions } });
    const refused = await put([{ title: 'Fine' }, {}], { nobody: ['ALL'] });
    expect(refused.json.errors.map(({ name }) => name)).toEqual(['permissions.nobody', 'records.1.title']);
    expect(await recordsOf(path)).toMatchObject([{ id: 'old' }]);
    await put([{ title: 'New' }]);
    expect(await recordsOf(path)).toMatchObject([{ title: 'New' }]);
  });

  test('deleting answers with what was there', async () => {
    const path = await model(NOTE, { records: [{ id: 'a', title: 'A' }] });
    expect((await call('DELETE', `${path}/records?q=none`)).status).toBe(400);
    expect((await call('DELETE', `${path}/records`)).json).toEqual({ records: [{ id: 'a', title: 'A', stars: null }] });
    expect((await call('DELETE', path)).json).toMatchObject({ definition: { fields: NOTE }, records: [] });
    expect((await call('GET', path)).status).toBe(404);
  });

  test('Validate-Only stores nothing', async () => {
    const path = await model(NOTE);
    const statusOf = async (method, where, body) =>
      (await call(method, path + where, { body, headers: { 'validate-only': 'true' } })).status;
    expect([
      await statusOf('POST', '/records', { title: 'A' }),
      await statusOf('PUT', '/records/r', { title: 'A' }),
      await statusOf('POST', '/records', {}),
    ]).toEqual([200, 200, 400]);
    expect(await recordsOf(path)).toEqual([]);
  });

  test('one Idempotency-Key makes one record, even when sent many times at once', async () => {
    const path = await model(NOTE);
    const post = () => call('POST', `${path}/records`, { body: { title: 'A' }, headers: { 'idempotency-key': 'k' } });
    const answers = await Promise.all(Array.from({ length: 8 }, post));
    const [{ id }, ...others] = await recordsOf(path);
    expect(others).toEqual([]);
    expect(answers.map(({ status, json }) => [status, json.id])).toEqual(answers.map(() => [201, id]));
  });

  test.each(['/records/r', '/definition'])('a stale If-Match on %s gets 412', async (where) => {
    const path = (await model(NOTE, { records: [{ id: 'r', title: 'A' }] })) + where;
    const headers = { 'if-match': (await call('GET', path)).headers.get('etag') };
    const put = async () => (await call('PUT', path, { body: { title: 'B', fields: NOTE }, headers })).status;
    expect([await put(), await put()]).toEqual([200, 412]);
  });

  test('PATCHes at once lose none of their keys', async () => {
    const names = Array.from({ length: 25 }, (_, index) => `f${index}`);
    const path = await model(
      names.map((name) => ({ name, type: 'int', required: false })),
      { records: [{ id: 'r' }] },
    );
    await Promise.all(names.map((name) => call('PATCH', `${path}/records/r`, { body: { [name]: 1 } })));
    expect(await recordsOf(path)).toEqual([{ id: 'r', ...Object.fromEntries(names.map((name) => [name, 1])) }]);
  });

  test('changing a definition never destroys stored values', async () => {
    const path = await model(NOTE, { records: [{ id: 'r', title: 'A', stars: 5 }] });
    await call('PUT', `${path}/definition`, { body: { fields: [NOTE[0]] } });
    await call('PATCH', `${path}/records/r`, { body: { title: 'B' } });
    expect(await recordsOf(path)).toEqual([{ id: 'r', title: 'B', stars: 5 }]);
  });

  test('relations name real models and real records, and follow an embedded model as it changes', async () => {
    const refusal = async (field) =>
      (await call('POST', '/models', { body: { definition: [field] } })).json.errors[0].code;
    expect(await refusal({ name: 'a', type: 'oneof', model: 'nowhere' })).toBe('unknown_model');
    expect(await refusal({ name: 'id', type: 'string' })).toBe('reserved_name');

    await call('PUT', '/models/notes', { body: { definition: { fields: NOTE }, records: [{ id: 'n', title: 'A' }] } });
    const path = await model([
      { name: 'many', type: 'anyof', model: 'notes' },
      { name: 'copy', type: 'object', model: 'notes' },
    ]);
    const post = async (many) =>
      (await call('POST', `${path}/records`, { body: { many, copy: { title: 'B' } } })).json.errors?.[0].code;
    expect([await post(['n']), await post(['n', 'gone\0'])]).toEqual([undefined, 'no_record']);
    await call('PUT', '/models/notes/definition', { body: { fields: [{ name: 'title', type: 'int' }] } });
    expect(await post(['n'])).toBe('not_number');
  });

  test('text that PostgreSQL dislikes is stored, found and returned whole', async () => {
    const title = 'a\0b \uD800 \\u0000 100%_';
    await call('PUT', '/models/odd', {
      body: { definition: { title, fields: NOTE }, records: [{ id: 'r', title }, { title: '100 ab' }] },
    });
    for (const q of ['a%00b', '%25_'])
      expect((await call('GET', `/models/odd/records?q=${q}`)).json.records).toMatchObject([{ title }]);
    expect((await call('GET', '/models')).json.models).toContainEqual({ id: 'odd', title, description: '' });
    expect((await call('GET', '/models/a%00b')).status).toBe(404);
    expect((await call('PUT', '/models/odd/records/a%00b', { body: { title } })).status).toBe(400);
  });
});
