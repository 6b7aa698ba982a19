// Packs each built package, by default into tarballs/.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './packages.mjs';

export function pack(folder) {
  const command = `npx --yes pnpm@12.29.0 --filter "./packages/*" pack --pack-destination ${JSON.stringify(resolve(folder))}`;
  execSync(command, { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
}

if (import.meta.main) {
  const folder = join(ROOT, 'tarballs');
  rmSync(folder, { recursive: true, force: true });
  pack(folder);
  console.log(`The packages are in ${folder}`);
}
