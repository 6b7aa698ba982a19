// Readers that are not ours, and the rule of one that is too large to install.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { scratch } from './harness.ts';

const env = { ...process.env, LC_ALL: 'C.UTF-8' };

export const isInstalled = (program) => !spawnSync(program, ['--help']).error;

function extracted(extract) {
  const folder = mkdtempSync(join(scratch, 'unzipped-'));
  extract(folder);
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path)]));
}

/** Each gives the files by path, and throws at a warning. */
export const READERS = {
  unzip: (zip) =>
    extracted((folder) => {
      writeFileSync(`${folder}.zip`, zip);
      execFileSync('unzip', ['-q', `${folder}.zip`, '-d', folder], { env });
    }),
  // From a pipe it cannot seek, so it goes by the local headers alone.
  bsdtar: (zip) => extracted((folder) => execFileSync('bsdtar', ['-xf', '-', '-C', folder], { input: zip, env })),
};

/** What each entry's two headers say of it. LibreOffice refuses a file in which they differ. */
export function headersOf(zip) {
  const read = (at) => ({
    version: zip.readUInt16LE(at),
    flags: zip.readUInt16LE(at + 2),
    method: zip.readUInt16LE(at + 4),
    sizes: zip.readUInt16LE(at + 2) & 8 ? 'after the bytes' : zip.toString('hex', at + 10, at + 22),
    nameLength: zip.readUInt16LE(at + 22),
  });
  const headers = { local: [], central: [] };
  for (let at = zip.readUInt32LE(zip.length - 6); zip.readUInt32LE(at) === 0x02014b50;) {
    headers.central.push(read(at + 6));
    headers.local.push(read(zip.readUInt32LE(at + 42) + 4));
    at += 46 + zip.readUInt16LE(at + 28) + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return headers;
}
