import { copyFileSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import { createServer } from '../index.ts';
import { clientOf, newDatabase, onBothEngines, scratch, spawnServer } from '../testing/harness.ts';
import { restoreRelease, runSql } from '../testing/released-database.ts';

// What scripts/compat/databases.mjs stored.
const LODZ = { id: 'lodz', name: 'Łódź', at: [19.46, 51.76] };
const BERLIN = { id: 'berlin', name: 'Berlin', at: [13.4, 52.52] };
// The server gives an unanswered field as null.
const UNANSWERED = { kind: null, address: null, area: null, route: null, pin: null, note: null };
const PARK = {
  ...UNANSWERED,
  id: 'park',
  name: 'Tiergarten',
  kind: 'p',
  city: 'berlin',
  address: { street: 'Straße des 17. Juni', zip: '10785' },
  area: JSON.parse('[[[13, 52], [14, 52], [14, 53], [13, 53], [13, 52]]]'),
  pin: 'hunter2',
  dropped: 7,
};
const WALK = {
  ...UNANSWERED,
  id: 'walk',
  name: 'Große Straße',
  kind: 'w',
  city: 'lodz',
  route: JSON.parse('[[19.45, 51.75], [19.46, 51.77]]'),
  note: `'"\\\n\0\ud800 🌳`,
};
const BOOK = { id: 'promised', title: 'Ziemia obiecana', tags: ['Łódź', ''] };

const TITLES = {
  '0.1.0': ['Address', 'Books', 'Cities', 'Places', 'Poll'],
  '0.2.0': ['Address', 'Books', 'Cities', 'Claims', 'Closed forms', 'Closed poll', 'Places', 'Poll'],
};

async function serve(database, files) {
  const app = await createServer({ database, files });
  onTestFinished(() => app.close());
  await app.listen({ port: 0, host: '127.0.0.1' });
  const { call } = clientOf(() => app.listeningOrigin);
  return {
    call,
    close: () => app.close(),
    signIn: (name) => call('POST', '/tokens', { headers: { authorization: `Token ${name}` } }),
    list: async (model, as, query = '') => (await call('GET', `/models/${model}/records${query}`, { as })).json.records,
  };
}

onBothEngines((engine) => {
  async function open(version) {
    const [database, files] = [await newDatabase(engine), mkdtempSync(join(scratch, 'files-'))];
    const issued = await restoreRelease(version, database, files);
    return { database, ...issued, ...(await serve(database, files)) };
  }

  describe.each(Object.keys(TITLES))('a database made by release %s', (version) => {
    const upgraded = () => open(version);

    test('keeps its tokens and permissions', async () => {
      const { call, signIn, list, owner, author, revoked } = await upgraded();
      expect(await signIn('owner')).toMatchObject({ status: 200, json: owner });
      expect(await signIn('author')).toMatchObject({ status: 200, json: author });
      expect((await call('GET', '/token', { as: revoked })).status).toBe(401);

      const { json: permissions } = await call('GET', '/models/cities/permissions', { as: owner });
      expect(permissions[owner.credentials.id]).toHaveLength(12);
      expect(permissions['system.Everyone']).toEqual(['read_all_records', 'read_definition']);
      expect(await list('places', author)).toEqual([WALK]);
      expect((await call('GET', '/models/places/records/park', { as: author })).status).toBe(403);
      expect((await call('GET', '/models/places/records')).status).toBe(401);
    });

    test('keeps its models and records, and the ETags and cursors that it gave out', async () => {
      const { call, list, owner, etag, cursor } = await upgraded();
      const { models } = (await call('GET', '/models', { as: owner })).json;
      expect(models.map(({ title }) => title).sort()).toEqual(TITLES[version]);
      expect(await list('cities')).toEqual([LODZ, BERLIN]);
      expect(await list('places', owner)).toEqual([PARK, WALK]);
      expect(await list('books', owner)).toEqual([BOOK]);
      expect(await list('cities', owner, `?limit=1&cursor=${cursor}`)).toEqual([BERLIN]);
      expect((await call('GET', '/models/places/counts', { as: owner })).json).toMatchObject({
        total: 2,
        fields: { kind: ['p', 'w'].map((value) => ({ value, count: 1 })) },
      });

      const patch = { as: owner, body: { name: 'Zoo' }, headers: { 'if-match': etag } };
      expect((await call('PATCH', '/models/places/records/park', patch)).status).toBe(200);
      expect((await call('PATCH', '/models/places/records/park', patch)).status).toBe(412);
      expect(await list('places', owner)).toEqual([{ ...PARK, name: 'Zoo' }, WALK]);
    });

    test('is searched by word and by place, and keeps its password out of sight', async () => {
      const { call, list, owner } = await upgraded();
      expect(await list('cities', owner, '?q=łódź')).toEqual([LODZ]);
      expect(await list('cities', owner, '?q=lodz')).toEqual([LODZ]);
      expect(await list('places', owner, '?q=STRASSE')).toEqual([WALK]);
      expect(await list('books', owner, '?q=Łódź')).toEqual([BOOK]);
      expect(await list('places', owner, '?q=große straße')).toEqual([WALK]);
      expect(await list('places', owner, '?q=footpath')).toEqual([WALK]);
      expect(await list('cities', owner, '?bbox=19.4,51.7,19.5,51.8')).toEqual([LODZ]);
      expect(await list('places', owner, '?bbox=13.4,52.4,13.5,52.5')).toEqual([PARK]);

      expect(await list('places', owner, '?q=hunter2')).toEqual([]);
      const { text } = await call('GET', '/models/places/records', { as: owner, headers: { accept: 'text/csv' } });
      expect(text).toContain('Tiergarten');
      expect(text).not.toContain('hunter2');
    });

    test('answers a replay as it did the first time', async () => {
      const { call, list, author, poll, answers } = await upgraded();
      const replay = async (path, key, body, as) => {
        const { status, json } = await call('POST', path, { as, body, headers: { 'idempotency-key': key } });
        return [status, json.id];
      };
      const definition = { title: 'Poll', fields: [{ name: 'town', type: 'string' }] };
      const records = `/models/${poll}/records`;
      expect(await replay('/models', 'the-poll', { definition })).toEqual([201, poll]);
      expect(await replay(records, 'first-answer', { town: 'Łódź' })).toEqual([201, answers[0]]);
      expect(await replay(records, 'second-answer', { town: 'Gießen' }, author)).toEqual([201, answers[1]]);
      expect((await list(poll)).map(({ id }) => id)).toEqual(answers);
    });

    test('checks a new record by its relation, embedded model and schema, and has it after a restart', async () => {
      const { database, call, close, owner, author } = await upgraded();
      const post = (model, as, body) => call('POST', `/models/${model}/records`, { as, body });
      const square = { name: 'Rynek', city: 'lodz', address: { street: 'Piotrkowska' } };
      expect((await post('places', author, { ...square, city: 'atlantis' })).status).toBe(400);
      expect((await post('places', author, { ...square, address: { zip: '90-001' } })).status).toBe(400);
      expect((await post('books', owner, { tags: [] })).status).toBe(400);
      const [place, book] = [await post('places', author, square), await post('books', owner, { title: 'Lalka' })];
      await close();

      const { list } = await serve(database);
      expect(await list('places', author)).toEqual([WALK, { ...UNANSWERED, ...square, id: place.json.id }]);
      expect(await list('books', owner)).toEqual([BOOK, { title: 'Lalka', id: book.json.id }]);
    });
  });

  test('a database made by release 0.1.0 has no times for its records, until one is changed or added', async () => {
    const { call, owner } = await open('0.1.0');
    const read = async (id) => (await call('GET', `/models/cities/records/${id}?meta=true`, { as: owner })).json;
    const { id, ...values } = LODZ;
    expect(await read(id)).toEqual({ id, created: null, updated: null, values });

    const start = new Date().toISOString();
    const isNew = expect.toSatisfy((time) => time >= start && time <= new Date().toISOString());
    await call('PATCH', '/models/cities/records/lodz', { as: owner, body: { name: 'Lodz' } });
    await call('PUT', '/models/cities/records/ayr', { as: owner, body: { name: 'Ayr', at: [-4.6, 55.5] } });
    expect(await read('lodz')).toMatchObject({ created: null, updated: isNew });
    expect(await read('ayr')).toMatchObject({ created: isNew, updated: isNew });
  });

  test('the search text that release 0.2.0 took from a password is made afresh', async () => {
    const database = await newDatabase(engine);
    const { owner } = await restoreRelease('0.2.0', database);
    const fields = [
      { name: 'name', type: 'string' },
      { name: 'pin', type: 'password' },
      { name: 'note', type: 'string', compute: 'pin' },
    ];
    await runSql(database, `update models set definition = '${JSON.stringify({ fields })}' where id = 'places'`);
    await runSql(database, "update records set search = 'tiergarten hunter2' where id = 'park'");
    const { list } = await serve(database);
    expect(await list('places', owner, '?q=hunter2')).toEqual([]);
    expect(await list('places', owner, '?q=tiergarten')).toHaveLength(1);
  });

  test('a database made by release 0.2.0 keeps its times and its files, those of a removed field too', async () => {
    const { call, owner, author, taxi, unattached } = await open('0.2.0');
    const bytesOf = async ({ id }, as = author) => (await call('GET', `/models/claims/files/${id}`, { as })).text;
    expect((await call('GET', '/models/claims/records/taxi?meta=true', { as: author })).json).toEqual(taxi);

    const patch = { as: author, body: { receipt: unattached } };
    expect(await bytesOf(taxi.values.receipt)).toBe('Bytes of reçu.txt');
    expect((await call('PATCH', '/models/claims/records/taxi', patch)).status).toBe(200);
    for (const file of [unattached, ...taxi.values.scans, taxi.values.dropped])
      expect(await bytesOf(file, owner)).toBe(`Bytes of ${file.name}`);
  });
});

test('a database of schema version 1 opens whole', async () => {
  const file = await newDatabase('sqlite');
  copyFileSync(`${import.meta.dirname}/fixtures/version-1.sqlite`, file);
  const { signIn, list } = await serve(file);
  const [owner, author] = [await signIn('owner'), await signIn('author')];
  expect([owner.status, author.status]).toEqual([200, 200]);
  const [oak, elm] = [
    { id: 'oak', name: 'Chêne', at: [2.35, 48.85] },
    { id: 'elm', name: 'Elm', at: [-0.1, 51.5] },
  ];
  expect(await list('trees', owner.json)).toEqual([oak, elm]);
  expect(await list('trees', author.json)).toEqual([elm]);
  expect(await list('trees', owner.json, '?q=chene')).toEqual([oak]);
  expect(await list('trees', owner.json, '?bbox=-0.11,51.49,-0.09,51.51')).toEqual([elm]);
});

test.skipIf(!inject('postgres'))('instances start together, and write, where isolation is serializable', async () => {
  const database = await newDatabase('postgres');
  await runSql(
    database,
    `alter database ${database.split('/').at(-1)} set default_transaction_isolation = serializable`,
  );
  const servers = await Promise.all([1, 2, 3].map(() => serve(database)));
  await servers[0].call('PUT', '/models/m/definition', { body: [{ name: 'n', type: 'int' }] });
  const posts = [...servers, ...servers].flatMap(({ call, signIn }, n) => [
    call('POST', '/models/m/records', { body: { n }, headers: { 'idempotency-key': 'k'.repeat(n + 1) } }),
    signIn('someone'),
  ]);
  expect((await Promise.all(posts)).filter(({ status }) => status > 201)).toEqual([]);
});

const EVERY_VERSION = `insert into schema_migrations values ${Array.from({ length: 98 }, (_, n) => `(${n + 2})`).join()}`;
const REFUSAL = 'schema version 99, which needs a newer release of Formwork';

describe.each([
  ['every version', EVERY_VERSION],
  ['only its own version', 'update schema_migrations set version = 99'],
])('a database from a newer release that lists %s is refused, and left untouched', (_, makeNewer) => {
  async function fileInOwnFolder() {
    const file = join(mkdtempSync(join(scratch, 'newer-')), 'formwork.sqlite');
    await restoreRelease('0.1.0', file);
    return file;
  }
  // The -shm file holds no data, and every reader writes in it.
  const filesBeside = (file) =>
    readdirSync(dirname(file)).map((name) => [
      name,
      name.endsWith('-shm') || readFileSync(join(dirname(file), name), 'base64'),
    ]);

  test.each(['wal', 'delete'])('on SQLite, in %s mode', async (mode) => {
    const file = await fileInOwnFolder();
    await runSql(file, `pragma journal_mode = ${mode}; ${makeNewer}`);
    const before = filesBeside(file);
    expect(before).toHaveLength(1);
    await expect(createServer({ database: file })).rejects.toThrow(REFUSAL);
    expect(filesBeside(file)).toEqual(before);
  });

  test('on SQLite, with the log that a crash left', async () => {
    const [live, file] = [await fileInOwnFolder(), await fileInOwnFolder()];
    const writer = new DatabaseSync(live);
    writer.exec(makeNewer);
    for (const suffix of ['', '-wal', '-shm']) copyFileSync(live + suffix, file + suffix);
    writer.close();
    const before = filesBeside(file);
    await expect(createServer({ database: file })).rejects.toThrow(REFUSAL);
    expect(filesBeside(file)).toEqual(before);
  });

  test.skipIf(!inject('postgres'))('on PostgreSQL', async () => {
    const database = await newDatabase('postgres');
    await restoreRelease('0.1.0', database);
    // Expired keys, which a server that started would clear away.
    await runSql(database, `${makeNewer}; update idempotency_keys set expires = 0`);
    const content = async () => [
      await runSql(database, "select schema_to_xml('public', true, false, '')::text"),
      await runSql(database, "select * from pg_indexes where schemaname = 'public' order by indexname"),
      await runSql(database, 'select sequencename, last_value from pg_sequences order by 1'),
    ];
    const before = await content();
    expect(JSON.stringify(before)).toContain('Tiergarten');
    await expect(createServer({ database })).rejects.toThrow(REFUSAL);
    expect(await content()).toEqual(before);
  });

  test('by the command, which says why', async () => {
    const file = await fileInOwnFolder();
    await runSql(file, makeNewer);
    await expect(spawnServer(file)).rejects.toThrow(REFUSAL);
  });
});
