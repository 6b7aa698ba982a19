import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { png, withFiles } from '../testing/files.ts';
import { serverFor } from '../testing/harness.ts';

const PROGRAM = Buffer.concat([Buffer.from('MZ'), Buffer.alloc(100)]);
const JPEG = Buffer.from('ffd8ffe000104a46494600', 'hex');
const OLD_OFFICE = Buffer.from('d0cf11e0a1b11ae100000000', 'hex');

const { model, call, send, upload } = withFiles(serverFor('sqlite'));
const modelOf = (accept) =>
  model([
    { name: 'strict', type: 'file', accept, required: false },
    { name: 'lax', type: 'file', required: false },
  ]);
const inline = (name, type, bytes) => ({
  name,
  type,
  size: bytes.length,
  url: `data:${type};base64,${bytes.toString('base64')}`,
});

/** Whether the file gets in by each way that there is. */
async function waysIn(accept, name, content, type) {
  const [path, bytes] = [await modelOf(accept), Buffer.from(content)];
  const elsewhere = () => upload(path, { field: 'lax', name, bytes });
  const record = `${path}/records/r`;
  const moved = await elsewhere();
  await call('PUT', record, { body: { lax: moved } });
  const answers = {
    uploaded: await send(path, bytes, { field: 'strict', name, headers: { 'content-type': type } }),
    named: await call('POST', `${path}/records`, { body: { strict: await elsewhere() } }),
    moved: await call('PATCH', record, { body: { lax: null, strict: moved } }),
    inline: await call('POST', `${path}/records`, { body: { strict: inline(name, type, bytes) } }),
    withModel: await call('POST', '/models', {
      body: {
        definition: [{ name: 'strict', type: 'file', accept }],
        records: [{ strict: inline(name, type, bytes) }],
      },
    }),
  };
  return Object.entries(answers).map(([way, { json }]) => [way, json.errors?.[0].code ?? 'taken']);
}
const everyWay = (outcome) => ['uploaded', 'named', 'moved', 'inline', 'withModel'].map((way) => [way, outcome]);

test.each([
  ['.pdf', 'a.pdf', PROGRAM, 'application/pdf'],
  ['application/pdf', 'a.pdf', PROGRAM, 'application/pdf'],
  ['image/*', 'run.exe', PROGRAM, 'image/png'],
  ['.doc', 'a.doc', PROGRAM, 'application/msword'],
  ['.zip', 'a.zip', PROGRAM, 'application/zip'],
  ['.csv', 'a.csv', PROGRAM, 'text/csv'],
  ['.dwg', 'a.dwg', PROGRAM, 'image/vnd.dwg'],
  ['.png', 'a.png', '<html>', 'image/png'],
  ['.docx', 'a.docx', JPEG, 'application/zip'],
  ['text/plain', 'a.bat', 'del *', 'text/plain'],
])('case %#: %s refuses %s by every way in', async (accept, name, bytes, type) => {
  expect(await waysIn(accept, name, bytes, type)).toEqual(everyWay('file_type'));
});

test.each([
  ['.png,.jpg', 'a.png', JPEG, 'image/png'],
  ['.jpeg', 'a.jpeg', JPEG, 'image/jpeg'],
  ['.dwg', 'a.dwg', '\0\0', 'image/vnd.dwg'],
  ['.doc', 'a.doc', OLD_OFFICE, 'application/msword'],
  ['.zip', 'a.zip', zipSync({ a: new Uint8Array(9) }), 'application/zip'],
  ['.csv', 'a.csv', 'MZ,count\n1,2', 'text/csv'],
  ['.md', 'a.md', '<h1>Title</h1>', 'text/markdown'],
  ['.doc', 'a.doc', 'Plain words', 'application/msword'],
  ['.txt', 'a.txt', '-----BEGIN PGP MESSAGE-----\n', 'text/plain'],
  ['text/*', 'a.js', 'let a;', 'text/javascript'],
  ['image/*', 'Scan 2024.05.01', png(), 'image/png'],
  ['.exe', 'setup.exe', PROGRAM, 'application/x-msdownload'],
])('case %#: %s takes %s by every way in', async (accept, name, bytes, type) => {
  expect(await waysIn(accept, name, bytes, type)).toEqual(everyWay('taken'));
});

test('a photo that a double click would run is renamed, or refused where it cannot be', async () => {
  const path = await modelOf('image/*');
  for (const field of ['strict', 'lax']) {
    expect((await upload(path, { field, name: 'photo.hta' })).name).toBe('photo.hta.png');
    const body = { [field]: inline('photo.hta', 'image/png', png()) };
    expect((await call('POST', `${path}/records`, { body })).json.errors[0].code).toBe('file_type');
  }
});

test.each([
  ['image/*', 'a.html', Buffer.from('49492a00ffffff00', 'hex'), 'a.html.tif'],
  ['image/*', 'a.py', '<svg/>', 'a.py.svg'],
  ['image/*', 'a.svg', '<svg/>', 'a.svg'],
  ['image/*', 'a.xls', png(), 'a.xls.png'],
  ['application/pdf', 'a.py', '%PDF-1.4', 'a.py.pdf'],
  ['.pdf', 'Taxi 12.03.2026', '%PDF-1.4', 'Taxi 12.03.2026.pdf'],
])('case %#: in %s, %s is kept under its true extension', async (accept, name, bytes, kept) => {
  expect((await upload(await modelOf(accept), { field: 'strict', name, bytes })).name).toBe(kept);
});
