import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { typePromises } from '../scripts/compat/type-promises.mjs';
import { ROOT } from '../scripts/packages.mjs';
import { RELEASES } from './releases.ts';

function compile(folder) {
  const tsc = join(ROOT, 'node_modules/@typescript/native/bin/tsc');
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '-p', folder, '--pretty', 'false'], {
    encoding: 'utf8',
  });
  return stdout + stderr || (status === 0 ? '' : `tsc ended with ${status}`);
}

/** Inside the clone, where the packages resolve. */
function compileFiles(files) {
  const folder = mkdtempSync(join(ROOT, '.compat-check'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const config = {
    extends: '../tsconfig.base.json',
    compilerOptions: { types: ['node'], verbatimModuleSyntax: false },
  };
  for (const [name, text] of [...files, ['tsconfig.json', JSON.stringify(config)]])
    writeFileSync(join(folder, name), text);
  return compile(folder);
}

describe.each(RELEASES)('release $version', ({ folder, read, list, surface }) => {
  test('its programs compile', () => {
    expect(compile(folder)).toBe('');
  });

  test('today’s types can stand in for its own', () => {
    const { given, made, typeArguments } = JSON.parse(read('roles.json'));
    const files = list('types/*.d.ts').map((file) => {
      const name = basename(file, '.d.ts');
      const specifier = Object.keys(surface.exports).find(
        (entry) => entry.replaceAll('/', '-') === `@formwork-${name}`,
      );
      return [
        `${name}.ts`,
        typePromises(read(file), specifier, { given: given[name], made: made[name], typeArguments }),
      ];
    });
    expect(files).not.toEqual([]);
    expect(compileFiles(files)).toBe('');
  });
});

test('the comparison of types passes what is added, and fails what is taken away', () => {
  const released = `
    interface Options { url?: string; retries?: number }
    interface Handle { focus(name: string | string[]): void; label?: string }
    export declare function open(options?: Options): Handle;
    export declare function close(handle: Handle): void;
    export type { Handle, Options };`;
  const changes = {
    'fine-new-export': ['export type', 'export declare const more: 1; export type'],
    'fine-new-option': ['url?: string', 'url?: string; token?: string'],
    'fine-wider-option': ['url?: string', 'url?: string | URL'],
    'fine-new-member': ['label?: string', 'label?: string; blur(): void'],
    'break-lost-export': ['function close', 'function shut'],
    'break-lost-option': ['; retries?: number', ''],
    'break-required-option': ['url?:', 'url:'],
    'break-lost-member': ['; label?: string', ''],
    'break-narrower-method': ['string | string[]', 'string'],
    'break-required-argument': ['options?:', 'options:'],
  };
  const roles = { given: ['Options'], made: ['Handle'], typeArguments: {} };
  const errors = compileFiles(
    Object.entries(changes).flatMap(([name, [before, after]]) => [
      [`today-${name}.ts`, released.replace(before, after)],
      [`${name}.ts`, typePromises(released, `./today-${name}.ts`, roles)],
    ]),
  );
  const failed = new Set(errors.match(/[\w-]+(?=\.ts\()/g));
  expect(failed).toEqual(new Set(Object.keys(changes).filter((name) => name.startsWith('break'))));
});
