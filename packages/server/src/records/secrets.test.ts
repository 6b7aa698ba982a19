import { expect, test } from 'vitest';
import { WORKBOOK_TYPE } from '../formats/workbook/parts.ts';
import { png, withFiles } from '../testing/files.ts';
import { newDatabase, onBothEngines, serverFor, spawnServer } from '../testing/harness.ts';

const PIN = 'sesame';
const computed = (name, type, compute) => ({ name, type, compute, required: false });
const pin = { name: 'pin', type: 'password' };
const FIELDS = [
  { name: 'user', type: 'string' },
  pin,
  { name: 'at', type: 'point' },
  computed('login', 'string', "concat(user, ':', pin)"),
  computed('shout', 'string', 'upper(login)'),
  computed('isWeak', 'boolean', 'length(pin) < 8'),
  computed('strength', 'int', 'length(pin)'),
  computed('greeting', 'string', "concat('Hello ', user)"),
  { name: 'doors', type: 'list', item: { type: 'object', fields: [pin, computed('copy', 'string', 'pin')] } },
];
const RECORD = { user: 'ada', pin: PIN, at: [1, 2], doors: [{ pin: PIN }] };

onBothEngines((engine) => {
  const { call, model } = serverFor(engine);

  test.each(['text/csv', 'application/geo+json', WORKBOOK_TYPE])(
    '%s has no password, and nothing that is computed from one',
    async (accept) => {
      const path = await model(FIELDS, { records: [RECORD] });
      for (const query of ['', '?limit=1', '?meta=true']) {
        const { text } = await call('GET', `${path}/records${query}`, { headers: { accept } });
        expect(text).toContain('Hello ada');
        expect(text).not.toMatch(/sesame|weak|strength/i);
      }
    },
  );

  test('no search, filter or count tells of them', async () => {
    const path = await model(FIELDS, { records: [RECORD] });
    const counts = (query) => call('GET', `${path}/counts?${query}`);
    expect([(await counts(`q=${PIN}`)).json.total, (await counts('q=hello')).json.total]).toEqual([0, 1]);
    for (const where of ["shout = 'A'", 'isWeak', "'a' in doors.copy"])
      expect((await counts(`where=${where}`)).status).toBe(400);
    for (const query of ['', 'include=choices,tallies,histograms'])
      expect((await counts(query)).text).not.toMatch(/sesame|weak|strength/i);
    expect((await counts('include=usage')).json.usage.isWeak).toEqual({ count: 1, choices: [] });
  });

  test('a field that becomes a password takes what is computed from it out of the search', async () => {
    const path = await model(FIELDS.with(1, { name: 'pin', type: 'string' }).slice(0, 4), { records: [RECORD] });
    const found = async () => (await call('GET', `${path}/counts?q=ada:${PIN}`)).json.total;
    expect(await found()).toBe(1);
    await call('PUT', `${path}/definition`, { body: { fields: FIELDS.slice(0, 4) } });
    expect(await found()).toBe(0);
  });
});

test('the log has no search, filter, file name or file id', async () => {
  const server = withFiles(await spawnServer(await newDatabase('sqlite')));
  const path = await server.model([{ name: 'photo', type: 'file' }]);
  const file = await server.upload(path, { name: `${PIN}.png`, bytes: png() });
  await server.download(path, file);
  for (const target of [`${path}/records?q=${PIN}`, `${path}/counts?where=${PIN} >`, `/nowhere?q=${PIN}`, '/health'])
    await server.call('GET', target);
  await expect.poll(server.output).toContain('/v1/health');
  expect(server.output()).toContain(`${path}/records`);
  expect(server.output()).not.toMatch(new RegExp(`${PIN}|${file.id}`));
});
