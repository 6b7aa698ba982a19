// Checks the manual: every relative link and anchor, and every `ts` and `tsx` example against the built packages.
import { spawnSync } from 'node:child_process';
import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ROOT } from './packages.mjs';

const PAGES = globSync(['*.md', 'docs/*.md', 'bench/README.md', 'packages/*/README.md'], { cwd: ROOT });

// What the examples take to be the reader's own.
const GIVEN = `
declare const definition: object;
declare function save(values: unknown): Promise<void>;
`;

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const withoutExamples = (text) => text.replaceAll(/^```[^]*?^```/gm, '');

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(file) {
  const headings = [...withoutExamples(read(file)).matchAll(/^#+ (.+)$/gm)];
  return headings.map(([, heading]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function brokenLinks(file) {
  const prose = withoutExamples(read(file)).replaceAll(/`[^`]*`/g, '');
  return [...prose.matchAll(/\]\((?![a-z]+:)([^)#]*)(?:#([^)]*))?\)/g)]
    .filter(([, path, anchor]) => {
      const target = path ? join(dirname(file), path) : file;
      return !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    })
    .map(([link]) => `${file}: broken link ${link.slice(1)}`);
}

function examplesTypeCheck() {
  const folder = join(ROOT, '.docs-check');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, 'src'), { recursive: true });

  let count = 0;
  for (const file of PAGES) {
    const text = read(file);
    for (const { 1: code, index } of text.matchAll(/^```tsx?\n([^]*?)^```/gm)) {
      // Padded, so that an error's line is the page's.
      const padding = '\n'.repeat(text.slice(0, index).split('\n').length);
      // An example whose first line names a file can be imported. A later version of that file gets a number.
      const name = /^\/\/ ((?:src\/)?[\w-]+\.tsx?)$/m.exec(code)?.[1] ?? `${basename(file)}-${count}.tsx`;
      const path = existsSync(join(folder, name)) ? name.replace('.ts', `-${count}.ts`) : name;
      writeFileSync(join(folder, path), `${padding}${code}\nexport {};\n`);
      count++;
    }
  }
  writeFileSync(join(folder, 'given.d.ts'), GIVEN);
  const config = { extends: '../tsconfig.base.json', compilerOptions: { types: ['node', 'vite/client'] } };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));

  const { status } = spawnSync('tsc', ['-p', folder], { stdio: 'inherit', shell: process.platform === 'win32' });
  rmSync(folder, { recursive: true });
  if (status === 0) console.log(`${count} examples type-check`);
  return status === 0;
}

const broken = PAGES.flatMap(brokenLinks);
for (const message of broken) console.error(message);
process.exitCode = examplesTypeCheck() && broken.length === 0 ? 0 : 1;
