import { unzipSync } from 'fflate';
import hawk from 'hawk';
import { beforeAll, describe, expect, test } from 'vitest';
import { WORKBOOK_TYPE } from '../formats/workbook/parts.ts';
import { newStore, onBothStores, png, withFiles } from '../testing/files.ts';
import { serverFor } from '../testing/harness.ts';

const optional = (name, type, more) => ({ name, type, required: false, ...more });
const photo = optional('photo', 'file');
const note = optional('note', 'string');
const FIELDS = [
  photo,
  note,
  optional('small', 'file', { accept: 'image/*', maxBytes: 1000 }),
  optional('pages', 'file', { size: '3-' }),
  optional('people', 'list', { item: { type: 'object', fields: [optional('sign.here', 'signature')] } }),
];
const OWN = ['create_record', 'read_own_records', 'update_own_records', 'delete_own_records'];
const problemsOf = ({ status, json }) => [status, ...(json.errors ?? []).map(({ name, code }) => `${name} ${code}`)];

onBothStores((kind, engine) => {
  const options = { fileLimit: 2_000_000 };
  let store, alice, bob;
  beforeAll(async () => void Object.assign(options, (store = await newStore(kind)).options));
  const { call, model, token, url, send, upload, begin, download } = withFiles(serverFor(engine, options));
  beforeAll(async () => void ([alice, bob] = [await token(), await token()]));

  const put = (path, id, body, as) => call('PUT', `${path}/records/${id}`, { body, as });
  const statusOf = async (path, file, as) => (await download(path, file, as)).status;
  async function expectGone(path, ...files) {
    for (const file of files) expect(await statusOf(path, file)).toBe(404);
    const left = async () => (await store.ids()).filter((id) => files.some((file) => file.id === id));
    await expect.poll(left, { timeout: 10_000 }).toEqual([]);
  }

  describe('an upload', () => {
    test.each([0, 100, 1_500_000])('of %i bytes comes back as it went, as an attachment', async (size) => {
      const path = await model(FIELDS);
      const bytes = size ? png(size) : Buffer.alloc(0);
      const sent = await send(path, bytes, { name: '../../Zoë "1"\r\n.txt', headers: { 'content-type': 'text/html' } });
      const type = size ? 'image/png' : 'text/plain';
      expect([sent.status, sent.json]).toEqual([201, { id: expect.any(String), name: 'Zoë "1".txt', type, size }]);
      expect(sent.headers.get('location')).toBe(`${url()}/v1${path}/files/${sent.json.id}`);
      expect(await store.ids()).toContain(sent.json.id);

      const got = await download(path, sent.json);
      expect(got.bytes.equals(bytes)).toBe(true);
      expect(Object.fromEntries(got.headers)).toMatchObject({
        'content-type': type,
        'content-length': String(size),
        'content-disposition': `attachment; filename="Zo_ _1_.txt"; filename*=UTF-8''Zo%C3%AB%20%221%22.txt`,
        'content-security-policy': "sandbox; default-src 'none'",
        'x-content-type-options': 'nosniff',
      });
      const head = await call('HEAD', `${path}/files/${sent.json.id}`, { headers: { accept: 'image/*' } });
      expect([head.status, head.headers.get('content-length')]).toEqual([200, String(size)]);
    });

    test.each(['', 'png'])('needs no Content-Type that makes sense, such as %j', async (type) => {
      const { status, json } = await send(await model(FIELDS), png(), { headers: { 'content-type': type } });
      expect([status, json.type]).toEqual([201, 'image/png']);
    });

    test('that its record would refuse is refused at once', async () => {
      const path = await model([optional('photo', 'file', { accept: '.png' })]);
      expect(problemsOf(await send(path, png(), { name: 'a.jpg' }))).toEqual([415, 'body file_type']);
    });

    test('in chunks is measured, and is refused once it is too large', async () => {
      const path = await model(FIELDS);
      const before = await store.ids();
      const inChunks = (bytes) => {
        const outgoing = begin(path);
        outgoing.write(bytes);
        return outgoing.end().answer;
      };
      expect((await inChunks(png(2_000_001))).status).toBe(413);
      const bytes = png(300_000);
      const { json } = await inChunks(bytes);
      expect([json.size, (await download(path, json)).bytes.equals(bytes)]).toEqual([300_000, true]);
      await expect.poll(store.ids).toEqual([...before, json.id].toSorted((a, b) => (a < b ? -1 : 1)));
    });

    test.each(
      [
        ['small', png(1000), [201]],
        ['small', png(1001), [413, 'body file_size']],
        ['photo', png(2_000_001), [413, 'body file_size']],
        ['small', '<html><script>1</script>', [415, 'body file_type']],
        ['people.sign.here', png(), [201]],
        ['people.12.sign.here', 'text', [415, 'body file_type']],
        ['pages.0', png(), [201]],
        ...['note', 'people', 'photo.x', '__proto__', ''].map((field) => [field, png(), [400, 'field undefined']]),
      ].map(([field, bytes, expected]) => ({ field, bytes, expected })),
    )('to $field gets $expected', async ({ field, bytes, expected }) => {
      const headers = { 'content-type': 'image/png' };
      expect(problemsOf(await send(await model(FIELDS), bytes, { field, headers }))).toEqual(expected);
    });

    test('needs a field, and bare bytes', async () => {
      const path = await model(FIELDS);
      expect(problemsOf(await call('POST', `${path}/files`, { body: 'x' }))).toEqual([400, 'field undefined']);
      const form = new FormData();
      form.set('file', new Blob([png()]));
      expect((await send(path, form)).status).toBe(415);
    });

    test.each([
      ['<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>', 'image/svg+xml'],
      ['<!doctype html><script>alert(1)</script>', 'text/html'],
    ])('of %s is never served as what would run', async (bytes, type) => {
      const path = await model(FIELDS);
      const file = await upload(path, { bytes });
      expect([file.type, (await download(path, file)).headers.get('content-type')]).toEqual([
        type,
        'application/octet-stream',
      ]);
    });

    test('is held to the hash that Hawk signed', async () => {
      const path = await model(FIELDS, { as: alice });
      const signed = { credentials: alice.credentials, payload: 'signed', contentType: 'text/plain' };
      async function post(bytes) {
        const { header } = hawk.client.header(`${url()}/v1${path}/files?field=photo&name=a.png`, 'POST', signed);
        return (await send(path, bytes, { headers: { authorization: header, 'content-type': 'text/plain' } })).status;
      }
      expect([await post('signed'), await post('forged')]).toEqual([201, 401]);
    });

    test('is for its uploader, and then for those who may read its record', async () => {
      const owner = await token();
      const path = await model(FIELDS, { as: owner, permissions: { Everyone: OWN } });
      const file = await upload(path, { as: alice });
      const statuses = () => Promise.all([alice, bob, owner, undefined].map((as) => statusOf(path, file, as)));
      expect(await statuses()).toEqual([200, 403, 403, 401]);
      await put(path, 'r', { photo: file }, alice);
      expect(await statuses()).toEqual([200, 403, 200, 401]);
      await call('PATCH', `${path}/permissions`, { as: owner, body: { Everyone: ['-ALL'] } });
      expect(await statuses()).toEqual([403, 403, 200, 401]);
      expect((await send(path, png(), { as: alice })).status).toBe(403);
      expect(await statusOf(await model(FIELDS), file, owner)).toBe(404);
    });
  });

  describe('a record', () => {
    test('gets the server’s name, type and size, and is checked by those', async () => {
      const path = await model(FIELDS);
      const [file, text] = [await upload(path), await upload(path, { bytes: 'text' })];
      const lie = { name: 'b.gif', type: 'image/gif', size: 1 };
      expect(problemsOf(await put(path, 'r', { small: { ...text, ...lie } }))).toEqual([400, 'small file_type']);
      await put(path, 'r', { small: { ...file, ...lie }, pages: [{ id: text.id }, file] });
      expect((await call('GET', `${path}/records/r`)).json).toMatchObject({ small: file, pages: [text, file] });
    });

    test('may not name a file that is unknown, another’s, of another model, or taken', async () => {
      const path = await model(FIELDS);
      const taken = await upload(path, { as: alice });
      await put(path, 'first', { photo: taken }, alice);
      const mine = await upload(path, { as: alice });
      const others = [
        { ...mine, id: '0'.repeat(32) },
        { ...mine, id: '../\0' },
        await upload(path, { as: bob }),
        await upload(await model(FIELDS), { as: alice }),
        taken,
      ];
      for (const other of others) {
        const body = { pages: [mine, other], people: [{ 'sign.here': other }] };
        expect(problemsOf(await put(path, 'r', body, alice))).toEqual([
          400,
          'pages.1 file_unavailable',
          'people.0.sign.here file_unavailable',
        ]);
      }
      expect((await put(path, 'r', { photo: mine }, alice)).status).toBe(200);
    });

    test('takes nothing in a dry run, or in a field that is hidden', async () => {
      const path = await model([note, { ...photo, visibleWhen: "note = 'shown'" }]);
      const body = { note: 'shown', photo: await upload(path) };
      const post = async (sent, headers) => (await call('POST', `${path}/records`, { body: sent, headers })).status;
      const dry = { 'validate-only': 'true' };
      expect([
        await post(body, dry),
        await post({ ...body, note: 'no' }),
        await post(body),
        await post(body, dry),
      ]).toEqual([200, 201, 201, 400]);
    });

    test('is one of many to want a file, and only one gets it', async () => {
      const path = await model(FIELDS);
      const body = { photo: await upload(path) };
      const answers = await Promise.all([1, 2, 3, 4].map((id) => put(path, id, body)));
      expect(answers.map(({ status }) => status).toSorted((a, b) => a - b)).toEqual([200, 400, 400, 400]);
    });

    test('that is posted again with its key keeps its files, even at the same moment', async () => {
      const path = await model(FIELDS);
      const body = { photo: { id: (await upload(path)).id } };
      const post = () => call('POST', `${path}/records`, { body, headers: { 'idempotency-key': 'k' } });
      const answers = [...(await Promise.all(Array.from({ length: 8 }, post))), await post()];
      expect(new Set(answers.map(({ status, text }) => status + text)).size).toBe(1);
      expect([answers[0].status, await statusOf(path, body.photo)]).toEqual([201, 200]);
    });

    test('keeps its files through edits, and loses those that it lets go', async () => {
      const path = await model(FIELDS);
      const [a, b, c] = [
        await upload(path, { as: alice }),
        await upload(path, { as: alice }),
        await upload(path, { as: bob }),
      ];
      const patch = async (body) => (await call('PATCH', `${path}/records/r`, { body, as: bob })).status;
      await put(path, 'r', { photo: a, pages: [b] }, alice);
      expect([await patch({ note: 'x' }), await patch({ photo: b, pages: [a, c] })]).toEqual([200, 200]);
      expect(await patch({ photo: null, note: JSON.stringify(b) })).toBe(200);
      await expectGone(path, b);
      expect([await patch({ photo: b }), await statusOf(path, a), await statusOf(path, c)]).toEqual([400, 200, 200]);
      await put(path, 'r', { small: c });
      await expectGone(path, a);
      await call('DELETE', `${path}/records/r`, { headers: { 'validate-only': 'true' } });
      expect(await statusOf(path, c)).toBe(200);
      await call('DELETE', `${path}/records/r`);
      await expectGone(path, c);
    });

    test('keeps a file whose field has left the definition, or has another type', async () => {
      const path = await model(FIELDS);
      const [a, b] = [await upload(path), await upload(path)];
      const inline = { name: 'a.txt', type: 'text/plain', size: 2, url: 'data:text/plain;base64,aGk=' };
      await put(path, 'r', { photo: a, small: b, pages: [inline] });
      await call('PUT', `${path}/definition`, { body: { fields: [note, optional('small', 'json')] } });
      await call('PATCH', `${path}/records/r`, { body: { note: 'x', small: [b] } });
      expect(Object.keys(unzipSync((await download(path)).bytes)).toSorted()).toEqual([
        'r/pages/a.txt',
        'r/photo/a.png',
        'r/small/a.png',
      ]);
      await put(path, 'r', { note: 'y' });
      await expectGone(path, a, b);
    });

    test('holds files in an embedded model', async () => {
      const inner = (await model([photo])).split('/').at(-1);
      const path = await model([{ name: 'site', type: 'object', model: inner }]);
      const body = { site: { photo: await upload(path, { field: 'site.photo' }) } };
      expect([(await put(path, 'a', body)).status, problemsOf(await put(path, 'b', body))]).toEqual([
        200,
        [400, 'site.photo file_unavailable'],
      ]);
    });
  });

  describe('a model', () => {
    test('that is put back keeps its records’ files, takes new ones, and loses the rest', async () => {
      const path = await model(FIELDS, { as: alice, permissions: { Everyone: ['ALL'] } });
      const [kept, dropped, added, waiting] = await Promise.all(
        [bob, bob, alice, bob].map((as) => upload(path, { as })),
      );
      await put(path, 'kept', { photo: kept }, bob);
      await put(path, 'dropped', { photo: dropped }, bob);
      const replace = (records) => call('PUT', path, { as: alice, body: { definition: { fields: FIELDS }, records } });
      expect(
        problemsOf(await replace([{ photo: kept }, { photo: added }, { photo: added }, { photo: waiting }])),
      ).toEqual([400, ...[0, 2, 3].map((index) => `records.${index}.photo file_unavailable`)]);
      expect((await replace([{ id: 'kept', photo: kept }, { photo: added }])).status).toBe(200);
      await expectGone(path, dropped);
      expect(await Promise.all([kept, added, waiting].map((file) => statusOf(path, file, bob)))).toEqual([
        200, 200, 200,
      ]);
      await expect(model(FIELDS, { as: bob, records: [{ photo: waiting }] })).rejects.toThrow('file_unavailable');
    });

    test('that is emptied loses its records’ files, and one that is deleted loses all', async () => {
      const path = await model(FIELDS);
      const [a, b, c] = [await upload(path), await upload(path), await upload(path)];
      await put(path, 'r', { photo: a });
      await call('DELETE', `${path}/records`);
      await expectGone(path, a);
      expect((await put(path, 'r', { photo: b })).status).toBe(200);
      await call('DELETE', path);
      await call('PUT', `${path}/definition`, { body: { fields: FIELDS } });
      await expectGone(path, b, c);
    });

    test.each(['application/json', 'application/geo+json', 'text/csv'])('names each file in %s', async (accept) => {
      const path = await model(FIELDS);
      const files = await Promise.all(['one.png', 'two.png', 'three.png'].map((name) => upload(path, { name })));
      await put(path, 'r', { photo: files[0], pages: [files[1]], people: [{ 'sign.here': files[2] }] });
      const { text } = await call('GET', `${path}/records`, { headers: { accept } });
      expect(files.filter(({ name }) => !text.includes(name))).toEqual([]);
    });

    test('a file may arrive as its JSON text, as any structure may', async () => {
      const path = await model(FIELDS);
      const [a, b] = [await upload(path), await upload(path)];
      const body = { photo: JSON.stringify(a, null, 2), people: JSON.stringify([{ 'sign.here': b }]) };
      expect(problemsOf(await put(path, 'r', { photo: JSON.stringify({ ...a, size: 1 }) }))).toEqual([
        400,
        'photo file_unavailable',
      ]);
      expect((await put(path, 'r', body)).status).toBe(200);
      expect(Object.keys(unzipSync((await download(path)).bytes))).toHaveLength(2);
    });

    test('q finds a file by its name, and by nothing else in its value', async () => {
      const path = await model(FIELDS);
      const file = await upload(path, { name: 'Porte dorée' });
      const inline = { name: 'hello', type: 'text/plain', size: 3, url: 'data:text/plain;base64,door' };
      await put(path, 'r', { photo: file, pages: [inline] });
      const found = async (q) => (await call('GET', `${path}/counts?q=${q}`)).json.total;
      expect(await Promise.all(['doree', 'hello', 'image', '100', file.id, 'door'].map(found))).toEqual([
        1, 1, 0, 0, 0, 0,
      ]);
    });

    test('CSV and workbooks give each file as its path in the zip', async () => {
      const path = await model(FIELDS);
      const [a, b, c, d] = await Promise.all(
        ['a: 1.png', 'x.png', 'X.png', 'x.png'].map((name) => upload(path, { name })),
      );
      const inline = { name: 'x.png', type: 'text/plain', size: 2, url: 'data:text/plain;base64,aGk=' };
      await put(path, 'r', { photo: a, pages: [inline, b, c], people: [{ 'sign.here': d }, { 'sign.here': a }] });
      const [first, ...pages] = ['r/photo/a_ 1.png', 'r/pages/x (3).png', 'r/pages/x.png', 'r/pages/X (2).png'];
      const signed = 'r/people.sign.here/x.png';
      const zip = unzipSync((await download(path)).bytes);
      expect(Object.keys(zip).toSorted()).toEqual([first, ...pages, signed].toSorted());
      expect(Buffer.from(zip[pages[0]]).toString()).toBe('hi');

      const exported = async (accept) => (await call('GET', `${path}/records`, { headers: { accept } })).text;
      expect((await exported('text/csv')).split('\r\n')[1]).toBe(
        `r,${first},,,"${pages.join('\n')}","[{""sign.here"":""${signed}""},{""sign.here"":""${first}""}]"`,
      );
      const workbook = await exported(WORKBOOK_TYPE);
      for (const cell of [first, pages.join('; '), signed]) expect(workbook).toContain(`>${cell}<`);
    });

    test('a workbook names the file in a JSON Schema’s data-url, which no cell could hold', async () => {
      const definition = { type: 'object', properties: { scan: { type: 'string', format: 'data-url' } } };
      const records = [';name=d%C3%A9j%C3%A0.png', ''].map((name) => ({
        scan: `data:image/png${name};base64,${'aGkh'.repeat(9000)}`,
      }));
      const { id } = (await call('POST', '/models', { body: { definition, records } })).json;
      const { text } = await call('GET', `/models/${id}/records`, { headers: { accept: WORKBOOK_TYPE } });
      expect(text).toMatch(/>déjà\.png<.*>data:image\/png</);
    });

    test('gives a zip of the files that the caller may read, each under its record and field', async () => {
      const owner = await token();
      const path = await model(FIELDS, { as: owner, permissions: { Everyone: OWN } });
      const bytes = [png(200_000), png(), png()];
      const [a, b, c] = await Promise.all(
        [
          ['é.png', alice],
          ['É.png', alice],
          ['c:.png', bob],
        ].map(([name, as], index) => upload(path, { name, as, bytes: bytes[index] })),
      );
      await upload(path, { as: alice });
      const inline = { name: '../x.txt', type: 'text/plain', size: 2, url: 'data:text/plain;base64,aGk=' };
      await put(path, 'a', { pages: [a, b], photo: inline }, alice);
      await put(path, encodeURIComponent('..\\b'), { people: [{ 'sign.here': c }], note: 'wanted' }, bob);
      const unzipped = async (as, query = '') =>
        Object.entries(unzipSync((await download(path, { id: query }, as)).bytes)).map(([name, content]) => [
          name,
          Buffer.from(content).toString('hex'),
        ]);
      const all = [
        ['a/pages/é.png', bytes[0].toString('hex')],
        ['a/pages/É (2).png', bytes[1].toString('hex')],
        ['a/photo/x.txt', '6869'],
        ['%2E.%5Cb/people.sign.here/c_.png', bytes[2].toString('hex')],
      ];
      expect(await unzipped(owner)).toEqual(all);
      expect(await unzipped(owner, "?where=note = 'wanted'")).toEqual([all[3]]);
      expect([await unzipped(bob), await unzipped(owner, '?q=wanted'), await unzipped()]).toEqual([
        [all[3]],
        [all[3]],
        [],
      ]);
    });
  });
});
