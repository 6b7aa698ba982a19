import { defineConfig, type OxlintOverride } from 'oxlint';

const NOT_SOURCE = ['**/*.{test,test-d,stories}.*', '**/testing/**'];

interface Ban {
  group: string[];
  message: string;
}

/** A later override replaces the bans of an earlier one, so each names all of its own. */
const banning = (files: string, ...patterns: Ban[]): OxlintOverride => ({
  files: [files],
  excludeFiles: NOT_SOURCE,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

/** Each folder may import only those before it. */
const inOrder = (root: string, order: string, ...bans: Ban[]): OxlintOverride[] =>
  order.split(' ').flatMap((folder, index, all) => {
    const group = all.slice(index + 1).flatMap((later) => [`../${later}/**`, `../../${later}/**`]);
    const message = `Imports point one way: ${all.join(' ← ')}`;
    return group.length > 0 ? banning(`${root}/${folder}/**`, { group, message }, ...bans) : [];
  });

const PUBLIC_ONLY: Ban = {
  group: ['@formwork/*/internal', '@formwork/*/internal/*', '**/packages/**', '**/{react,spec}/src/**'],
  message: 'Skins, plugins and apps use only public exports.',
};
const ENTRIES = ['**/index.ts', '**/default-skin.ts', '**/with-default-skin.tsx', '**/node.ts'];
const ABOVE_FORM = ['**/skin/**', '**/core.ts', ...ENTRIES];

const IMPORTS: OxlintOverride[] = [
  banning('packages/react/src/skin/**', {
    group: [
      '**/{state,hooks,form,messages}/**',
      '**/widget.ts',
      '**/components.ts',
      ...ENTRIES,
      ...PUBLIC_ONLY.group,
      'react-hook-form',
    ],
    message: 'The default skin uses only what the package exports: import it from core.ts.',
  }),
  banning('packages/react/src/form/**', {
    group: ABOVE_FORM,
    message: 'The form has no look of its own: take parts from the context.',
  }),
  banning('packages/react/src/hooks/**', {
    group: ['**/form/**', ...ABOVE_FORM],
    message: 'Hooks stand on the state alone.',
  }),
  banning('packages/react/src/state/**', {
    group: ['**/{form,hooks}/**', ...ABOVE_FORM, 'react', 'react-dom'],
    message: 'The state knows nothing of components.',
  }),
  banning('packages/{maps,radix,mui,builder}/src/**', PUBLIC_ONLY),
  banning('apps/*/src/**', PUBLIC_ONLY),
  ...inOrder('packages/builder/src', 'icons edits state parts rules palette canvas drag settings views', PUBLIC_ONLY),
  banning('packages/builder/src/edits/**', {
    group: ['*', '*/**', '!./*', '!@formwork/spec', '!@formwork/spec/formula', '!@formwork/spec/inspect'],
    message: 'Edits are pure functions, with no React: they import only each other and the public spec.',
  }),
  {
    files: ['packages/builder/src/edits/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator'] },
  },
  ...inOrder(
    'packages/server/src',
    'protocol storage byte-stores files records formats guard models access http actions describe routes commands',
  ),
  ...inOrder(
    'apps/demo/src',
    'map session page account fill-in workbench publish playground results forms',
    PUBLIC_ONLY,
  ),
];

export default defineConfig({
  plugins: ['typescript', 'unicorn', 'oxc', 'import', 'react', 'jsx-a11y', 'vitest'],
  categories: { correctness: 'error' },
  rules: {
    'no-eval': 'error',
    'no-new-func': 'error',
    eqeqeq: 'error',
    'no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    'import/no-cycle': 'error',
    'react/no-danger': 'error',
    'react/rules-of-hooks': 'error',
    'typescript/no-explicit-any': 'error',
    'typescript/no-misused-promises': 'error',
    'vitest/require-mock-type-parameters': 'off',
    'jsx-a11y/control-has-associated-label': 'off',
    'jsx-a11y/no-noninteractive-element-interactions': [
      'error',
      { handlers: ['onClick', 'onMouseDown', 'onMouseUp', 'onKeyDown', 'onKeyUp'] },
    ],
  },
  overrides: [
    {
      files: ['packages/spec/src/**'],
      rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer'] },
      excludeFiles: ['**/*.test.ts'],
    },
    {
      files: ['{packages,apps}/*/src/**/*.{ts,tsx}'],
      excludeFiles: NOT_SOURCE,
      rules: {
        'typescript/explicit-function-return-type': ['error', { allowExpressions: true }],
        'typescript/no-unsafe-assignment': 'error',
        'typescript/no-unsafe-return': 'error',
      },
    },
    { files: ['packages/json-schema/**'], rules: { 'unicorn/no-thenable': 'off' } },
    {
      files: ['**/*.test.{ts,tsx}', 'bench/**'],
      rules: {
        'typescript/restrict-template-expressions': 'off',
        'typescript/no-misused-promises': ['error', { checksVoidReturn: { attributes: false } }],
      },
    },
    ...IMPORTS,
  ],
  ignorePatterns: ['api', 'compat/*/'],
});
