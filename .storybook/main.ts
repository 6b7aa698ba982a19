import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';
import { sourceAliases } from '../scripts/source-aliases.mjs';

/** The sidebar. A list orders the folder named before it. */
const ORDER = [
  'Welcome',
  'Examples',
  'JSON Schema',
  'Builder',
  'Types',
  [
    'Text',
    'Numbers',
    'Choices',
    'Dates',
    'Surveys',
    'Relations',
    'Structure',
    'Data',
    'Maps',
    'Shapes without the plugin',
    'RDF',
    'RDF without the plugin',
  ],
  'Parts',
  'Theming',
  'Embedding',
  ['Form', 'Recipes', 'Control', 'Your own parts'],
];

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx', '../packages/*/src/**/*.stories.tsx'],
  storySorts: [{ order: ORDER }],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  typescript: {
    reactDocgen: 'react-docgen-typescript',
    reactDocgenTypescriptOptions: { include: ['packages/react/src/{.,form,form/fields}/*.tsx'] },
  },
  // For older browsers, `light-dark()` is rewritten in a way that ignores the toolbar's theme.
  viteFinal: (vite) =>
    mergeConfig(vite, {
      resolve: { alias: sourceAliases },
      build: { cssTarget: ['chrome123', 'firefox120', 'safari17.5'] },
    }),
};

export default config;
