import { truncate } from 'node:fs/promises';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { newStore, png, serveFiles, withFiles } from '../testing/files.ts';
import { serverFor } from '../testing/harness.ts';
import { headersOf, isInstalled, READERS } from '../testing/zip-readers.ts';
import { WORKBOOK_TYPE } from './workbook/parts.ts';

const FIELDS = [
  { name: 'photo', type: 'file' },
  { name: 'note', type: 'string', required: false },
];
const { model, upload, call, download, url } = withFiles(serverFor('sqlite'));

describe('what the server exports', () => {
  const files = {
    'a/photo/été 日本語.png': png(200_000),
    'b/photo/empty.txt': Buffer.alloc(0),
    // It holds the signatures that a streaming reader looks for.
    'c/photo/inner.bin': Buffer.from('\0PK\x07\x08PK\x03\x04PK\x01\x02'.repeat(50)),
  };
  const zips = {};
  beforeAll(async () => {
    const path = await model(FIELDS);
    for (const [name, bytes] of Object.entries(files)) {
      const photo = await upload(path, { name: name.split('/')[2], bytes });
      await call('PUT', `${path}/records/${name[0]}`, { body: { photo, note: 'a_x1_b' } });
    }
    zips.files = (await download(path)).bytes;
    const response = await fetch(`${url()}/v1${path}/records`, { headers: { accept: WORKBOOK_TYPE } });
    zips.workbook = Buffer.from(await response.arrayBuffer());
  });

  describe.each(Object.keys(READERS))('read by %s', (program) => {
    test.skipIf(!isInstalled(program))('has every name and byte', () => {
      expect(READERS[program](zips.files)).toEqual(files);
      const parts = READERS[program](zips.workbook);
      expect(Object.keys(parts)).toContain('[Content_Types].xml');
      // LibreOffice 7.4 reads even a short `_x1_` as a character.
      expect(Object.values(parts).join('')).toContain('a_x005F_x1_b');
    });
  });

  test.each(['files', 'workbook'])('says the same of each entry in both headers: %s', (kind) => {
    const { local, central } = headersOf(zips[kind]);
    expect(local.length).toBeGreaterThan(2);
    expect(local).toEqual(central);
    // Java's ZipInputStream refuses a stored entry whose size comes after it.
    expect(local.filter(({ method }) => method !== 8)).toEqual([]);
  });
});

test('ids and names that a file system would confuse stay apart, under the paths that CSV gives', async () => {
  const path = await model(FIELDS);
  const names = { ab: 'COM¹.png', AB: 'CONIN$', aB: 'conout$.png', Cd: 'lpt³' };
  for (const [id, name] of Object.entries(names))
    await call('PUT', `${path}/records/${id}`, { body: { photo: await upload(path, { name }) } });
  const inZip = async (query) => Object.keys(unzipSync((await download(path, { id: query })).bytes));
  const inCsv = async (query) => {
    const { text } = await call('GET', `${path}/records${query}`, { headers: { accept: 'text/csv' } });
    return text
      .trim()
      .split('\r\n')
      .slice(1)
      .map((row) => row.split(',')[1]);
  };
  const paths = await inZip('');
  expect(await inCsv('')).toEqual(paths);
  expect(new Set(paths.map((each) => each.split('/')[0].toLowerCase())).size).toBe(4);
  expect(paths.filter((each) => /\/(?:com¹|lpt³|con(?:in|out)\$)(?:\.|$)/i.test(each))).toEqual([]);
  expect([await inZip('?q=conin'), await inCsv('?q=conin')]).toEqual([[paths[1]], [paths[1]]]);
});

test('a file that the store has only a part of is not given as whole', async () => {
  const { options } = await newStore('folder');
  const server = await serveFiles({ database: ':memory:', ...options });
  const path = await server.model(FIELDS);
  const photo = await server.upload(path, { bytes: png(50_000) });
  await server.call('PUT', `${path}/records/r`, { body: { photo } });
  await truncate(join(options.files, photo.id.slice(0, 2), photo.id), 1000);
  const zip = unzipSync((await server.download(path)).bytes);
  expect([Object.keys(zip), strFromU8(zip['%missing.txt'])]).toEqual([
    ['%missing.txt'],
    expect.stringContaining('r/photo/a.png'),
  ]);
  for (const method of ['GET', 'HEAD'])
    expect((await server.call(method, `${path}/files/${photo.id}`)).status).toBe(404);
});
