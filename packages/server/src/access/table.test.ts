import { beforeAll, describe, expect, test } from 'vitest';
import { ROUTES } from '../routes/all.ts';
import { onBothEngines, serverFor } from '../testing/harness.ts';
import { ACCESS } from './table.ts';

const POLL = ['read_definition', 'create_record'];
const PRESETS = {
  pad: [...POLL, 'read_all_records', 'update_all_records', 'delete_all_records'],
  poll: POLL,
  'private list': [...POLL, 'read_own_records', 'update_own_records', 'delete_own_records'],
};

const ANYONE = ['anonymous', 'stranger', 'author', 'owner'];
const SIGNED_IN = ANYONE.slice(1);
const OWNER = ['owner'];
const same = (callers) => ({ pad: callers, poll: callers, 'private list': callers });
const ONE_RECORD = { pad: ANYONE, poll: OWNER, 'private list': ['author', 'owner'] };
const forEach = (ids, allowed) => Object.fromEntries(ids.split(' ').map((id) => [id, allowed]));

/** Who may use each route. It is written from the protocol, apart from the table that the server reads. */
const ALLOWED = {
  ...forEach(
    'hello get_health get_fields get_openapi get_docs get_spore post_tokens get_models post_models',
    same(ANYONE),
  ),
  ...forEach('get_definition get_schema get_receipt post_records post_files get_search post_search', same(ANYONE)),
  ...forEach(
    'put_model get_model delete_model put_definition get_permissions put_permissions patch_permissions',
    same(OWNER),
  ),
  ...forEach('get_record get_file put_record patch_record delete_record', ONE_RECORD),
  get_token: same(SIGNED_IN),
  delete_token: same([]),
  delete_file: same(['author']),
  ...forEach('get_records get_files get_counts', { pad: ANYONE, poll: OWNER, 'private list': ANYONE }),
  delete_records: { pad: ANYONE, poll: OWNER, 'private list': OWNER },
};

const definition = {
  fields: [
    { name: 'note', type: 'string' },
    { name: 'scan', type: 'file', required: false },
  ],
};
const BODIES = { Files: 'new', Records: { note: 'new' }, Permissions: {}, Models: { definition } };

test('every route has an entry, in the table and here', () => {
  const ids = ROUTES.map(({ id }) => id).toSorted();
  expect(Object.keys(ACCESS).toSorted()).toEqual(ids);
  expect(Object.keys(ALLOWED).toSorted()).toEqual(ids);
});

onBothEngines((engine) => {
  const { call, model, token } = serverFor(engine);
  const callers = {};
  let bystander;
  beforeAll(async () => {
    for (const name of SIGNED_IN) callers[name] = await token();
    bystander = await token();
  });

  describe.each(Object.keys(PRESETS))('as a %s', (preset) => {
    async function newModel() {
      const path = await model(definition.fields, { as: callers.owner, permissions: { Everyone: PRESETS[preset] } });
      const as = callers.author;
      const { json: scan } = await call('POST', `${path}/files?field=scan`, { as, body: 'confidential' });
      await call('PUT', `${path}/records/r`, { as, body: { note: 'confidential', scan } });
      const { json: waiting } = await call('POST', `${path}/files?field=scan`, { as, body: 'confidential' });
      return { path, scan, waiting };
    }
    // A model serves case after case, until a write to it has been let through.
    let untouched;

    test.each(ROUTES)('$method $path', async (route) => {
      for (const accept of route.produces ?? ['application/json']) {
        for (const caller of ANYONE) {
          const { path, scan, waiting } = (untouched ??= await newModel());
          const address = route.path
            .replace('/models/{model_id}', path)
            .replace('{record_id}', 'r')
            .replace('{file_id}', (route.id === 'delete_file' ? waiting : scan).id)
            .replace('{credentials_id}', bystander.credentials.id);
          const { status, text } = await call(route.method, route.streamsBody ? `${address}?field=scan` : address, {
            as: callers[caller],
            headers: { accept, ...(route.id === 'get_receipt' && { 'idempotency-key': 'k' }) },
            body: (route.input ?? route.streamsBody) && BODIES[route.tag],
          });
          if (route.method !== 'GET' && route.path.includes('{model_id}') && status < 400) untouched = undefined;

          const denial = caller === 'anonymous' ? 401 : 403;
          const isAllowed = ALLOWED[route.id][preset].includes(caller);
          const showsRecords =
            isAllowed &&
            [
              'get_model',
              'delete_model',
              'get_records',
              'delete_records',
              'get_record',
              'get_file',
              'get_files',
            ].includes(route.id);
          expect({ caller, accept, status, shown: text.includes('confidential') }).toEqual({
            caller,
            accept,
            status: isAllowed ? (route.statuses?.[0] ?? 200) : denial,
            shown: showsRecords && ONE_RECORD[preset].includes(caller),
          });
        }
      }
    });
  });

  test('entries apply in order, in any case, and an unknown one is refused', async () => {
    const { owner: as, stranger } = callers;
    const path = `${await model([], { as })}/permissions`;
    const patch = (body) => call('PATCH', path, { as, body });
    const { json } = await patch({
      authenticated: ['ALL', '-all', 'READ_DEFINITION', '+create_record'],
      [stranger.credentials.id]: ['-ALL'],
    });
    expect(json).toEqual({
      [as.credentials.id]: expect.toSatisfy((held) => held.length === 12),
      'system.Authenticated': ['create_record', 'read_definition'],
    });
    expect((await patch({ 'system.Everyone': ['fly'], nobody: [] })).json.errors).toHaveLength(2);
    expect((await call('PUT', path, { as, body: { Everyone: ['read_permissions'] } })).json).toEqual({
      'system.Everyone': ['read_permissions'],
    });
  });

  test('an anonymous creator is Everyone, without update_permissions, and no write earns more', async () => {
    const path = await model([]);
    const before = (await call('GET', `${path}/permissions`)).json;
    expect(before['system.Everyone']).toHaveLength(11);
    expect((await call('PUT', `${path}/definition`, { as: callers.stranger, body: definition })).status).toBe(200);
    expect((await call('PUT', path, { as: callers.stranger, body: { definition } })).status).toBe(403);
    expect((await call('GET', `${path}/permissions`)).json).toEqual(before);
  });

  test('an editor becomes an author, and anonymous records are everyone’s own', async () => {
    const { owner, author, stranger } = callers;
    const permissions = { Everyone: PRESETS['private list'], [stranger.credentials.id]: ['update_all_records'] };
    const path = await model([{ name: 'at', type: 'point' }], { as: owner, permissions });
    const body = { at: [0, 0] };
    for (const [id, as] of [['edited', author], ['other', author], ['anonymous'], ['edited', stranger]])
      await call('PUT', `${path}/records/${id}`, { as, body });
    for (const query of ['', '?limit=5', '?bbox=-1,-1,1,1', '?q=']) {
      expect((await call('GET', `${path}/records${query}`, { as: stranger })).json.records.map(({ id }) => id)).toEqual(
        ['edited', 'anonymous'],
      );
    }
  });

  test('answers hold nothing that the caller may not read', async () => {
    const { owner, stranger } = callers;
    const hidden = (await model([{ name: 'confidential', type: 'int' }], { as: owner })).split('/').at(-1);
    const fields = [{ name: 'inner', type: 'object', model: hidden }];
    await expect(model(fields, { as: stranger })).rejects.toThrow('whose definition you may read');

    const permissions = { Everyone: ['read_definition', 'update_permissions', 'delete_model', 'delete_all_records'] };
    const path = await model(fields, { as: owner, permissions, records: [{ inner: { confidential: 1 } }] });
    expect((await call('GET', `${path}/schema`, { as: owner })).text).toContain('confidential');
    expect((await call('GET', `${path}/schema`)).text).not.toContain('confidential');
    expect((await call('PATCH', `${path}/permissions`, { body: {} })).json).toEqual({});
    expect((await call('DELETE', path)).json).toEqual({ definition: { fields }, records: [] });
    expect((await call('GET', '/models')).text).not.toContain(hidden);
  });
});
