import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { execFileSync, spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { writeZip } from '../formats/zip-writer.ts';
import { serveFiles } from '../testing/files.ts';
import { scratch } from '../testing/harness.ts';
import { MAX_ENTRIES } from './zip.ts';

const hasPython = spawnSync('python3', ['--version']).status === 0;
const READ = `
import sys, zipfile
archive = zipfile.ZipFile(sys.argv[1])
print(len(archive.namelist()), archive.read(archive.namelist()[-1]).decode())`;

test.skipIf(!hasPython)('another program reads a zip of over 4 GB and 65,535 entries', async () => {
  const zeros = Buffer.alloc(25_000_000);
  async function* contents() {
    for (let n = 0; n < 175; n++) yield { name: `large/${n}`, size: zeros.length, bytes: [zeros] };
    for (let n = 0; n < 66_000; n++) {
      const bytes = Buffer.from(`entry ${n}`);
      yield { name: `small/${n}`, size: bytes.length, bytes: [bytes] };
    }
  }
  const path = join(scratch, 'large.zip');
  const file = await open(path, 'w');
  let position = 0;
  for await (const chunk of writeZip(contents())) {
    // The zeros are left as holes, which take no room.
    if (chunk.buffer !== zeros.buffer) await file.write(chunk, 0, chunk.length, position);
    position += chunk.length;
  }
  await file.close();
  expect(position).toBeGreaterThan(2 ** 32);
  expect(execFileSync('python3', ['-c', READ, path], { encoding: 'utf8' }).trim()).toBe('66175 entry 65999');
});

test('too many files are refused before the zip begins, and a filter gets a part', async () => {
  const { model, download } = await serveFiles({ database: ':memory:', bodyLimit: 20_000_000 });
  const file = { name: 'a', type: 'a/b', size: 0, url: 'data:a/b;base64,' };
  const records = Array.from({ length: MAX_ENTRIES / 100 + 1 }, (_, n) => ({ n, files: Array(100).fill(file) }));
  const path = await model(
    [
      { name: 'n', type: 'int' },
      { name: 'files', type: 'file', size: '1+' },
    ],
    { records },
  );
  const { status, bytes } = await download(path);
  expect([status, JSON.parse(bytes.toString()).errors[0].code]).toEqual([400, 'too_many_files']);
  expect((await download(path, { id: '?where=n < 3' })).status).toBe(200);
});
