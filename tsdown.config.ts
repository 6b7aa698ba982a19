import { defineConfig, type UserConfig } from 'tsdown';
import { ownCopies } from './scripts/own-copies.mjs';

// An inlined constant leaves a bare import behind, which esbuild warns its users about.
const KEEP_CONSTANTS = { optimization: { inlineConst: false } };

// One file out for each file in, so that a host's bundler can drop what it does not use.
const library = (name: string, entry: string[], more: UserConfig = {}): UserConfig => ({
  name,
  cwd: `packages/${name}`,
  entry: entry.map((file) => `src/${file}`),
  platform: 'neutral',
  unbundle: true,
  fixedExtension: false,
  dts: true,
  report: false,
  checks: { bundlerTimings: false },
  inputOptions: KEEP_CONSTANTS,
  ...more,
});

const CLIENT_BANNER = { js: "'use client';" };
const CLIENT: UserConfig = { banner: CLIENT_BANNER };

export default defineConfig([
  library('spec', [
    'index.ts',
    'formula.ts',
    'inspect.ts',
    'internal.ts',
    'internal/drafts.ts',
    'yaml.ts',
    'locales/??.ts',
  ]),
  // Bundled, or a page would repeat its imports of React for each of these many small files.
  library('react', ['index.ts', 'node.ts', 'search-list.ts', 'locales/??.ts'], {
    ...CLIENT,
    unbundle: false,
    plugins: [ownCopies],
  }),
  library('radix', ['index.ts'], { ...CLIENT, unbundle: false }),
  library('mui', ['index.ts'], { ...CLIENT, unbundle: false }),
  library('builder', ['index.ts', 'locales/??.ts'], { ...CLIENT, unbundle: false }),
  // The stylesheet is built apart, and the host's bundler loads it with the map.
  library('maps', ['index.ts', 'react-leaflet.ts'], {
    ...CLIENT,
    unbundle: false,
    inputOptions: { ...KEEP_CONSTANTS, makeAbsoluteExternalsRelative: false },
    deps: { neverBundle: ['./map.css'], onlyBundle: ['world-atlas'] },
  }),
  library('sparql', ['index.ts', 'check.ts'], {
    banner: ({ fileName }) => (/^(index|editor\/.*|terms\/.*)\.js$/.test(fileName) ? CLIENT_BANNER : undefined),
  }),
  library('json-schema', ['index.ts']),
  // A page can load it as it is, so it has the little that it needs of `spec` inside.
  library('client', ['index.ts'], {
    unbundle: false,
    alias: { '@formwork/spec/formula': `${import.meta.dirname}/packages/spec/src/formula/print.ts` },
    deps: { alwaysBundle: ['@formwork/spec/formula'] },
  }),
  // Only its types. Its bundle.config.ts bundles its code.
  library('element', ['index.ts'], { unbundle: false, dts: { dtsOnly: true } }),
  library('server', ['index.ts', 'cli.ts', 'guard/worker-thread.ts'], { platform: 'node' }),
]);
