// Gathers the built packages into one, `formwork`, since npm cannot install a sub-folder of a repository.
import { cpSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES, ROOT } from './packages.mjs';

const dist = join(ROOT, 'dist');
rmSync(dist, { recursive: true, force: true });
for (const { name, folder } of PACKAGES) cpSync(join(folder, 'dist'), join(dist, name), { recursive: true });

// A package may import itself by name.
for (const file of globSync('**/*.{js,ts}', { cwd: dist })) {
  const path = join(dist, file);
  writeFileSync(path, readFileSync(path, 'utf8').replace(/(["'])@formwork\//g, '$1formwork/'));
}
writeFileSync(join(dist, 'formwork.js'), "#!/usr/bin/env node\nimport './server/cli.js';\n", { mode: 0o755 });
