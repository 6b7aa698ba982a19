import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Every frozen release. */
export const RELEASES = globSync('*/surface.json', { cwd: import.meta.dirname }).map((file) => {
  const version = dirname(file);
  const folder = join(import.meta.dirname, version);
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  return {
    version,
    folder,
    read,
    list: (pattern) => globSync(pattern, { cwd: folder }).sort(),
    surface: JSON.parse(read('surface.json')),
  };
});
