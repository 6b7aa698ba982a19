// Type-checks every `ts` and `tsx` example in the README and docs/, against the built packages.
import { spawnSync } from 'node:child_process';
import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from './packages.mjs';

// What the examples take to be the reader's own.
const GIVEN = `
declare const definition: object;
declare function save(values: unknown): Promise<void>;
`;

const folder = join(ROOT, '.docs-check');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);

let count = 0;
for (const file of globSync(['README.md', 'docs/*.md'], { cwd: ROOT })) {
  const text = readFileSync(join(ROOT, file), 'utf8');
  for (const { 1: code, index } of text.matchAll(/^```tsx?\n([^]*?)^```/gm)) {
    // Padded, so that an error's line is the page's. An example whose first line names a file can be imported.
    const padding = '\n'.repeat(text.slice(0, index).split('\n').length);
    const name = /^\/\/ ([\w-]+\.tsx?)$/m.exec(code)?.[1] ?? `${basename(file)}-${count}.tsx`;
    writeFileSync(join(folder, name), `${padding}${code}\nexport {};\n`);
    count++;
  }
}
writeFileSync(join(folder, 'given.d.ts'), GIVEN);
const config = { extends: '../tsconfig.base.json', compilerOptions: { types: ['node', 'vite/client'] } };
writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));

const { status } = spawnSync('tsc', ['-p', folder], { stdio: 'inherit', shell: process.platform === 'win32' });
rmSync(folder, { recursive: true });
if (status === 0) console.log(`${count} examples type-check`);
process.exitCode = status ?? 1;
