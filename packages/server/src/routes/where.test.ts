import { expect, test, vi } from 'vitest';
import { onBothEngines, serverFor } from '../testing/harness.ts';

const optional = (fields) => fields.map((field) => ({ required: false, ...field }));
const FIELDS = optional([
  { name: 'kind', type: 'enum', choices: ['Poster', 'Mural'] },
  { name: 'height', type: 'decimal' },
  { name: 'seen', type: 'date' },
  { name: 'rooms', type: 'list', item: { type: 'object', fields: [{ name: 'area', type: 'int' }] } },
]);
const RECORDS = [
  { id: 'a', kind: 'Poster', height: 1, rooms: [{ area: 3 }, { area: 9 }] },
  { id: 'b', kind: 'Poster', height: 2.5, seen: '2030-06-02' },
  { id: 'c', kind: 'Mural', height: 8 },
  { id: 'd', kind: 'Poster', height: 4 },
];

async function at(time, work) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(time) });
  try {
    return await work();
  } finally {
    vi.useRealTimers();
  }
}

onBothEngines((engine) => {
  const { call, model, token } = serverFor(engine);
  const get = (path, query, more) => call('GET', `${path}?${new URLSearchParams(query)}`, more);
  const ids = async (path, query, more) =>
    (await get(`${path}/records`, query, more)).json.records.map(({ id }) => id).join('');
  const refusal = async (path, where) => {
    const { status, json } = await get(`${path}/records`, { where });
    return status === 400 ? json.errors[0].description : status;
  };

  test('where filters lists, counts and exports alike', async () => {
    const path = await model(FIELDS, { records: RECORDS });
    const where = "kind = 'Poster' and height > 2";
    expect(await ids(path, { where })).toBe('bd');
    expect(await ids(path, { where: 'sum(rooms.area) = 12' })).toBe('a');
    expect(await ids(path, { where: 'height > 2', q: 'mural' })).toBe('c');
    expect(await ids(path, { where: ' ' })).toBe('abcd');
    expect((await get(`${path}/counts`, { where })).json).toEqual({
      total: 2,
      fields: {
        kind: [
          { value: 'Poster', count: 2 },
          { value: 'Mural', count: 0 },
        ],
      },
    });
    const exported = (accept) => get(`${path}/records`, { where }, { headers: { accept } });
    expect((await exported('text/csv')).text.match(/^\w(?=,)/gm)).toEqual(['b', 'd']);
    expect((await exported('application/geo+json')).json.features.map(({ id }) => id)).toEqual(['b', 'd']);
    expect((await call('DELETE', `${path}/records?where=false`)).status).toBe(400);
    expect(await ids(path, {})).toBe('abcd');
  });

  test('pages keep the filter and the total, across slices', async () => {
    const records = Array.from({ length: 700 }, (_, height) => ({ height }));
    const path = await model(FIELDS, { records });
    const first = await get(`${path}/records`, {
      where: 'height % 300 = 0',
      limit: 2,
      order: 'desc',
      total: true,
      meta: true,
    });
    const second = await (await fetch(/<(.*)>/.exec(first.headers.get('link'))[1])).json();
    const seen = ({ records: page, total }) => [page.map(({ values }) => values.height), total];
    expect([seen(first.json), seen(second), second.next]).toEqual([[[600, 300], 3], [[0], 3], undefined]);
  });

  test('only one’s own records are asked and counted', async () => {
    const [owner, author] = [await token(), await token()];
    const permissions = { Everyone: ['create_record', 'read_own_records'] };
    const path = await model(FIELDS, { as: owner, permissions, records: RECORDS });
    await call('PUT', `${path}/records/e`, { as: author, body: { height: 9 } });
    expect(await ids(path, { where: 'height > 4' }, { as: author })).toBe('e');
    const total = async (query, as) => (await get(`${path}/counts`, { include: 'total', ...query }, { as })).json.total;
    expect([
      await total({}, owner),
      await total({}, author),
      await total({}),
      await total({ where: 'true' }, author),
    ]).toEqual([5, 1, 0, 1]);
  });

  test.each([
    ['height > 2 and', 'where ends where a value should be (at character 15)'],
    ['2 < hieght', 'where names “hieght”, which is not a known field (at character 5). Did you mean “height”?'],
    ['this', 'where uses “this” where there is no value (at character 1)'],
    ['{"var": "height"}', 'where takes a formula, and not JsonLogic (at character 1)'],
  ])('%s is refused with its place, though there are no records', async (where, description) => {
    expect(await refusal(await model(FIELDS), where)).toBe(description);
  });

  test('a formula that is too much work is refused', async () => {
    const twenty = `[${Array(20).fill(1).join()}]`;
    const where = `any(each(${twenty}, each(${twenty}, each(${twenty}, each(${twenty}, height)))))`;
    expect(await refusal(await model(FIELDS, { records: RECORDS }), where)).toContain('too much work');
  });

  test('no route leads to a password', async () => {
    const login = [
      { name: 'user', type: 'string' },
      { name: 'pin', type: 'password' },
    ];
    await call('PUT', '/models/logins', {
      body: { definition: { fields: login }, records: [{ id: 'ada', user: 'Ada', pin: 'x' }] },
    });
    const fields = optional([
      { name: 'pin', type: 'password' },
      { name: 'code', type: 'int', widget: 'password' },
      { name: 'pins', type: 'list', item: { type: 'password' } },
      { name: 'login', type: 'object', fields: login },
      { name: 'plain', type: 'object', fields: [login[0]] },
      { name: 'rows', type: 'list', item: { type: 'object', fields: login } },
      { name: 'embedded', type: 'object', model: 'logins' },
      { name: 'related', type: 'oneof', model: 'logins' },
      { name: 'copy', type: 'string', compute: 'upper(pin)' },
      { name: 'again', type: 'string', compute: { var: 'copy' } },
      { name: 'whole', type: 'json', compute: 'rows' },
      { name: 'size', type: 'int', compute: 'count(rows)' },
    ]);
    const ada = { user: 'Ada', pin: 'x' };
    const record = {
      id: 'a',
      pin: 'x',
      code: 7,
      pins: ['x'],
      login: ada,
      plain: { user: 'Ada' },
      rows: [ada],
      embedded: ada,
      related: 'ada',
    };
    const path = await model(fields, { records: [record] });
    for (const where of [
      'pin',
      '{pin}',
      'pin.0',
      'code',
      'pins.0',
      'each(pins, this)',
      'login.pin',
      'rows.pin',
      'each(rows, pin)',
      'embedded.pin',
    ])
      expect([where, await refusal(path, where)]).toEqual([
        where,
        expect.stringMatching(/names a password \(at character \d+\)/),
      ]);
    for (const where of ['copy', 'again', 'whole.0.pin'])
      expect(await refusal(path, where)).toContain('computed from a password');
    expect(await refusal(path, "related.user = 'Ada'")).toContain('related record');
    // Whole objects are compared as if they had no password.
    expect(await ids(path, { where: 'login = plain and embedded = plain and plain in rows and size = 1' })).toBe('a');
    expect(
      await ids(path, { where: "any(each(each(rows, rows), this.0.pin = 'x')) or any(each([login], this.pin = 'x'))" }),
    ).toBe('');
    const { json } = await get(`${path}/counts`, { include: 'histograms' });
    expect(Object.keys(json.histograms)).toEqual(['size']);

    const without = [{ name: 'login', type: 'object', fields: [login[0]] }, fields[4]];
    await call('PUT', `${path}/definition`, { body: { fields: without } });
    for (const where of ['pin', 'login.pin']) expect(await refusal(path, where)).toContain('not a known field');
    expect(await ids(path, { where: 'login = plain' })).toBe('a');
  });

  test('nor under a JSON Schema', async () => {
    const schema = (properties) => ({
      type: 'object',
      properties: { n: { type: 'integer' }, ...properties },
      additionalProperties: true,
    });
    const body = {
      definition: schema({ pin: { type: 'string', format: 'password' } }),
      records: [{ id: 'a', n: 1, pin: 'x' }],
    };
    const path = `/models/${(await call('POST', '/models', { body })).json.id}`;
    expect(await refusal(path, 'pin')).toContain('names a password');
    await call('PUT', `${path}/definition`, { body: schema({}) });
    for (const where of ['$kept', '$more', 'pin']) expect(await refusal(path, where)).toMatch(/^where names/);
    expect(await ids(path, { where: 'n = 1' })).toBe('a');
  });

  test('days begin in the time zone that is asked for', async () => {
    const path = await model(FIELDS);
    // Paris goes over to summer time on 31 March 2030.
    const times = {
      a: '2030-03-30T22:59:59Z',
      b: '2030-03-30T23:00:00Z',
      c: '2030-03-31T21:59:59Z',
      d: '2030-03-31T22:00:00Z',
    };
    for (const [id, time] of Object.entries(times))
      await at(time, () => call('PUT', `${path}/records/${id}`, { body: { seen: time.slice(0, 10) } }));
    const paris = { time_zone: 'Europe/Paris' };
    expect(await ids(path, { since: '2030-03-31', until: '2030-03-31', ...paris })).toBe('bc');
    expect(await ids(path, { since: '2030-03-31', time_zone: 'UTC' })).toBe('cd');
    expect(await ids(path, { since: times.b, until: '2030-04-01T00:00+02:00' })).toBe('bc');
    expect(await ids(path, { since: '0000-01-01', until: '9999-12-31', ...paris })).toBe('abcd');
    expect((await get(`${path}/counts`, { include: 'days', ...paris })).json).toEqual({
      total: 4,
      fields: {},
      days: [
        { day: '2030-03-30', count: 1 },
        { day: '2030-03-31', count: 2 },
        { day: '2030-04-01', count: 1 },
      ],
      undated: 0,
    });
    const today = (zone) => at(times.b, () => ids(path, { where: 'seen = today()', time_zone: zone }));
    expect([await today('UTC'), await today('Europe/Paris')]).toEqual(['ab', 'cd']);
    for (const query of [{ since: '2030-02-30' }, { until: 'today' }, { time_zone: 'Mars' }, { meta: 'yes' }])
      expect((await get(`${path}/records`, query)).json.errors[0].name).toBe(Object.keys(query)[0]);
  });

  test('times stand apart from fields of their names, and outlast putting the model back', async () => {
    const as = await token();
    const permissions = { Everyone: ['ALL'] };
    const fields = [{ name: 'created', type: 'string' }];
    const [first, later] = ['2030-01-01T10:00:00.000Z', '2030-01-02T10:00:00.000Z'];
    const path = await at(first, () =>
      model(fields, {
        as,
        permissions,
        records: [
          { id: 'a', created: 'by hand' },
          { id: 'b', created: 'x' },
        ],
      }),
    );
    const records = [
      { id: 'a', created: 'by hand' },
      { id: 'b', created: 'y' },
      { id: 'c', created: 'z' },
    ];
    await at(later, () => call('PUT', path, { as, body: { definition: { fields }, records } }));
    const read = (accept) => get(`${path}/records`, { meta: true }, { headers: { accept } });
    expect((await read('application/json')).json.records).toEqual([
      { id: 'a', created: first, updated: first, values: { created: 'by hand' } },
      { id: 'b', created: first, updated: later, values: { created: 'y' } },
      { id: 'c', created: later, updated: later, values: { created: 'z' } },
    ]);
    expect((await read('text/csv')).text).toContain(`id,_created,updated,created\r\na,${first},${first},by hand\r\n`);
    expect((await read('application/geo+json')).json.features[0].properties).toEqual({
      created: 'by hand',
      _created: first,
      updated: first,
    });

    const tagOf = async (query) => (await get(`${path}/records/a`, query)).headers.get('etag');
    const tag = await tagOf({ meta: true });
    expect(tag).not.toBe(await tagOf({}));
    const patch = async () =>
      (await call('PATCH', `${path}/records/a`, { body: {}, headers: { 'if-match': tag } })).status;
    expect([await patch(), await patch()]).toEqual([200, 412]);
  });

  test('a date that has passed since it was stored holds up no PATCH, and rules still see it', async () => {
    const fields = optional([
      { name: 'day', type: 'date', min: 'today' },
      { name: 'year', type: 'int', compute: 'year(day)' },
      { name: 'note', type: 'string' },
    ]);
    const path = await at('2030-01-01T12:00Z', () => model(fields, { records: [{ id: 'a', day: '2030-01-05' }] }));
    const patch = async (body) =>
      (await at('2030-02-01T12:00Z', () => call('PATCH', `${path}/records/a`, { body }))).status;
    expect([
      await patch({ note: 'x' }),
      await patch({ day: '2030-01-05' }),
      await patch({ day: '2030-01-06' }),
    ]).toEqual([200, 200, 400]);
    expect((await get(`${path}/records/a`, {})).json).toEqual({ id: 'a', day: '2030-01-05', year: 2030, note: 'x' });
  });

  test('counts give histograms, and how many records use each field and choice', async () => {
    const room = optional([
      { name: 'area', type: 'int' },
      { name: 'uses', type: 'choices', choices: ['sleep', 'eat'] },
    ]);
    const fields = [
      ...FIELDS.slice(0, 3),
      ...optional([
        { name: 'mark', type: 'rating' },
        { name: 'rooms', type: 'list', item: { type: 'object', fields: room } },
      ]),
    ];
    const path = await model(fields, {
      records: [
        {
          height: 0.1,
          mark: 4,
          seen: '2030-01-01',
          rooms: [
            { area: 3, uses: ['eat'] },
            { area: 5, uses: ['eat', 'sleep'] },
          ],
        },
        { height: 0.2, mark: 5, seen: '2030-01-03', rooms: [] },
      ],
    });
    const { histograms, usage } = (await get(`${path}/counts`, { include: 'histograms,usage' })).json;
    expect(histograms).toMatchObject({
      height: { scale: 'number', count: 2, min: 0.1, max: 0.2, sum: 0.3, mean: 0.15 },
      mark: {
        mean: 4.5,
        bins: [
          { from: 4, to: 5, count: 1 },
          { from: 5, to: 6, count: 1 },
        ],
      },
      seen: { scale: 'date', unit: 'day', min: '2030-01-01', max: '2030-01-03', mean: '2030-01-02' },
      'rooms.area': { count: 2, sum: 8 },
    });
    expect(usage).toMatchObject({
      kind: { count: 0, choices: [] },
      rooms: { count: 1 },
      'rooms.uses': {
        count: 1,
        choices: [
          { value: 'eat', count: 1 },
          { value: 'sleep', count: 1 },
        ],
      },
    });
  });

  test('a date without quotes is a mistake, and not a subtraction', async () => {
    const path = await model([...FIELDS, { name: '2030-01-01', type: 'int', required: false }], { records: RECORDS });
    const { status, json } = await get(`${path}/records`, { where: 'seen > 2030-01-01' });
    expect([status, json.errors[0].description]).toEqual([
      400,
      "where needs quotes around the date, as in '2030-01-01' (at character 8)",
    ]);
    expect(await ids(path, { where: "seen > '2030-01-01' and seen < “2031-01-01” and empty({2030-01-01})" })).toBe('b');
  });
});
