// Writes the public types to api/, or with --check, fails if they differ from what is there.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'tsdown';
import { PACKAGES, ROOT } from './packages.mjs';

const ENTRIES = [
  ...PACKAGES.map(({ name }) => [name, 'index']),
  ['maps', 'react-leaflet'],
  ['react', 'search-list'],
  ['sparql', 'check'],
  ['spec', 'formula'],
  ['spec', 'inspect'],
  ['spec', 'yaml'],
];

async function typesOf(name, entry) {
  const cwd = join(ROOT, 'packages', name);
  const options = {
    cwd,
    entry: `src/${entry}.ts`,
    config: false,
    write: false,
    clean: false,
    logLevel: 'error',
    dts: { dtsOnly: true },
  };
  const [{ chunks }] = await build({ ...options, checks: { bundlerTimings: false } }).then(
    (result) => result.bundles ?? result,
  );
  const { code } = chunks.find(({ fileName }) => /\.d\.m?ts$/.test(fileName));
  // Comments may change freely, and members marked @internal are no promise.
  return code.replace(/^ *\/\*\* @internal.*\n.*\n/gm, '').replace(/^ *(?:\/\*[^]*?\*\/|\/\/.*)\n/gm, '');
}

mkdirSync(join(ROOT, 'api'), { recursive: true });
for (const [name, entry] of ENTRIES) {
  const file = `api/${entry === 'index' ? name : `${name}-${entry}`}.d.ts`;
  const path = join(ROOT, file);
  const types = await typesOf(name, entry);
  if (!process.argv.includes('--check')) writeFileSync(path, types);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== types) {
    console.error(`The public types differ from ${file}. If that is meant, and breaks no program, run: npm run api`);
    process.exitCode = 1;
  }
}
