// Checks what would be published: publint and attw on each tarball, and that the root offers what the packages do.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pack } from './pack.mjs';
import { manifestOf, PACKAGES, ROOT } from './packages.mjs';

const root = manifestOf(ROOT);
const outside = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest.dependencies)).filter(
  ([name]) => !name.startsWith('@formwork/'),
);
assert.deepEqual(
  root.dependencies,
  Object.fromEntries(outside),
  'The root’s dependencies must be those of the packages',
);
const exported = PACKAGES.flatMap(({ name, manifest }) =>
  Object.entries(manifest.exports).map(([path, target]) => [
    `./${name}${path.slice(1)}`,
    JSON.parse(JSON.stringify(target).replaceAll('./dist/', `./dist/${name}/`)),
  ]),
);
assert.deepEqual(root.exports, Object.fromEntries(exported), 'The root’s exports must be those of the packages');

// They have no types to check.
const stylesheets = [root, ...PACKAGES.map(({ manifest }) => manifest)]
  .flatMap(({ exports }) => Object.keys(exports))
  .filter((path) => path.endsWith('.css'));

const run = (...command) =>
  execFileSync(command[0], command.slice(1), { stdio: 'inherit', shell: process.platform === 'win32' });
const folder = mkdtempSync(join(tmpdir(), 'formwork-pack-'));
try {
  pack(folder);
  process.env.FORMWORK_IN_SETUP = '1';
  run('npm', 'pack', ROOT, '--silent', '--pack-destination', folder);
  for (const tarball of readdirSync(folder).map((file) => join(folder, file))) {
    run('publint', 'run', tarball, '--strict');
    run(
      'attw',
      tarball,
      '--profile',
      'esm-only',
      '--quiet',
      '--no-definitely-typed',
      '--exclude-entrypoints',
      ...stylesheets,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
