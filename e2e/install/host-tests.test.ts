import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { manifestOf, ROOT } from '../../scripts/packages.mjs';
import { scratch } from '../harness.ts';
import { appIn, tarballs } from './app-folder.ts';

const TOOLS = [
  '@types/leaflet@1',
  'vitest@5',
  'jsdom@31',
  'jest@30',
  'jest-environment-jsdom@30',
  '@babel/preset-env@7',
  '@babel/preset-react@7',
  '@testing-library/dom@10',
  '@testing-library/react@16',
  '@testing-library/user-event@14',
];
const PEERS = {
  18: [
    'react@18.3.1',
    'react-dom@18.3.1',
    'react-hook-form@7.60.0',
    '@types/react@18',
    '@types/react-dom@18',
    'react-leaflet@4',
  ],
  19: ['react@19', 'react-dom@19', 'react-hook-form@7', '@types/react@19', '@types/react-dom@19', 'react-leaflet@5'],
};

const cwd = join(scratch, 'jsdom-app');
const { run, install } = appIn(cwd);
let packages;

beforeAll(() => {
  cpSync(join(import.meta.dirname, 'jsdom-app'), cwd, { recursive: true });
  // The set-up is the manual's own: each example whose first line names a file.
  const manual = readFileSync(join(ROOT, 'docs/testing.md'), 'utf8');
  for (const [, code, name] of manual.matchAll(/^```jsx?\n(\/\/ ([\w.-]+)\n[^]*?)^```/gm))
    writeFileSync(join(cwd, name), code);
  packages = tarballs(join(scratch, 'jsdom-tarballs')).filter((file) => !file.includes('formwork-server'));
});

describe.each(Object.keys(PEERS))('a host on React %s', (major) => {
  beforeAll(() => install('--strict-peer-deps', ...PEERS[major], ...TOOLS, ...packages), 480_000);

  test.each([
    ['vitest', ['run', '--reporter=json']],
    ['jest', ['--json']],
  ])('passes its own tests in %s', async (runner, args) => {
    const options = ['--testTimeout=60000', '--outputFile=report.json'];
    await run('npx', [runner, ...args, ...options], { REACT_MAJOR: major });
    const report = JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8'));
    expect(report).toMatchObject({ numPassedTests: 11, numTotalTests: 11 });
  });

  test('renders on a server with no warning', async () => {
    const { stdout, stderr } = await run('node', ['render.mjs']);
    expect(stderr).toBe('');
    for (const value of ['"Harbour"', '"13.4"', 'ASK {}', '"paired"', 'Teal']) expect(stdout).toContain(value);
  });

  test('compiles against the published types, which are checked too', async () => {
    expect(manifestOf(join(cwd, 'node_modules/@types/react')).version).toMatch(new RegExp(`^${major}\\.`));
    const tsc = join(ROOT, 'node_modules/@typescript/native/bin/tsc');
    const { stdout } = await run('node', [tsc]).catch((error) => ({ stdout: error.stdout || error.message }));
    // react-leaflet's own declarations name a file that its core does not export.
    expect(stdout.replace(/^node_modules\/react-leaflet\/.*core\/lib\/context.*\n/gm, '')).toBe('');
  });
});
