import { fileURLToPath } from 'node:url';
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defaultExclude, defineConfig } from 'vitest/config';
import { browserCommands } from './scripts/browser-commands.mjs';
import { launchOptions } from './scripts/chromium.mjs';
import { sourceAliases } from './scripts/source-aliases.mjs';

const inChromium = () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  viewport: { width: 1000, height: 800 },
  // Far from UTC, so that a date which shifts with the time zone shows.
  provider: playwright({
    launchOptions: launchOptions(),
    actionTimeout: 5000,
    contextOptions: { timezoneId: 'Pacific/Honolulu', locale: 'en-US' },
  }),
  instances: [{ browser: 'chromium' }],
  commands: browserCommands,
});

const project = (name, groupOrder, test, more) => ({
  extends: true,
  test: { name, sequence: { groupOrder }, ...test },
  ...more,
});

// One page at a time: the tests share the real keyboard, mouse and clipboard.
const componentProject = (name, groupOrder, { include, exclude = [] }, more) =>
  project(
    name,
    groupOrder,
    {
      include,
      exclude: [...defaultExclude, ...exclude],
      browser: inChromium(),
      fileParallelism: false,
      expect: { poll: { timeout: 5000 } },
    },
    { optimizeDeps: { entries: include }, ...more },
  );

// Every import of a peer, a dependency's too, gets the copy in tools/oldest.
const oldestPeers = {
  resolve: {
    alias: ['react', 'react-dom', 'react-hook-form', 'react-leaflet', '@react-leaflet/core'].map((name) => ({
      find: name,
      replacement: fileURLToPath(new URL(`tools/oldest/node_modules/${name}`, import.meta.url)),
    })),
  },
};

// These take minutes, so `npm test` leaves them to `npm run test:slow`.
const SKIN_SUITES = [
  'packages/*/src/**/*.slow.test.tsx',
  'packages/mui/src/skin.test.tsx',
  'packages/radix/src/tests/radix-skin.test.tsx',
];
const SLOW = [
  '{packages,apps}/*/src/**/*.slow.test.ts',
  'e2e/*.slow.test.ts',
  'packages/server/src/{memory,long-work,model-based}.test.ts',
  'e2e/frameworks.test.ts',
];

const WITH_POSTGRES = { globalSetup: 'packages/server/src/testing/global-setup.ts' };
const END_TO_END = { testTimeout: 180_000, expect: { poll: { timeout: 10_000 } }, fileParallelism: false };

// Projects of one group run side by side: one in Node, and one in a browser.
export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    testTimeout: 30_000,
    hookTimeout: 60_000,
    projects: [
      project('node', 1, {
        include: ['{packages,apps}/*/src/**/*.test.ts'],
        exclude: [...defaultExclude, ...SLOW],
        ...WITH_POSTGRES,
      }),
      componentProject('browser', 1, { include: ['packages/*/src/**/*.test.tsx'], exclude: SKIN_SUITES }),
      project('slow', 8, { include: SLOW, ...WITH_POSTGRES, ...END_TO_END }),
      componentProject('skins', 8, { include: SKIN_SUITES }),
      componentProject(
        'oldest',
        6,
        { include: ['packages/{react,maps,sparql}/src/**/*.test.tsx', 'tools/oldest/*.test.tsx'] },
        oldestPeers,
      ),
      project('storybook', 2, { browser: inChromium() }, { plugins: [storybookTest()] }),
      // Without the aliases: these read the built packages, as a program does.
      {
        test: {
          name: 'compat',
          sequence: { groupOrder: 2 },
          include: ['compat/*.test.ts'],
          testTimeout: 120_000,
          hookTimeout: 60_000,
          expect: { poll: { timeout: 10_000 } },
        },
      },
      project('install', 5, { include: ['e2e/install/*.test.ts'], testTimeout: 480_000 }),
      project('browsers', 7, {
        include: ['e2e/browsers/*.test.ts'],
        testTimeout: 300_000,
        hookTimeout: 120_000,
        expect: { poll: { timeout: 20_000 } },
        fileParallelism: false,
      }),
      project('e2e', 3, {
        include: ['e2e/*.test.ts'],
        exclude: [...defaultExclude, ...SLOW],
        ...END_TO_END,
      }),
    ],
  },
});
