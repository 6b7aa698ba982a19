import { fileURLToPath } from 'node:url';

const packages = fileURLToPath(new URL('../packages', import.meta.url));

/** Lets Vitest and Storybook read the packages from their sources, with no build. */
export const sourceAliases = [
  { find: '@formwork/react/styles.css', replacement: `${packages}/react/src/skin/styles/index.css` },
  { find: '@formwork/react/unreset.css', replacement: `${packages}/react/src/skin/styles/unreset.css` },
  { find: '@formwork/radix/styles.css', replacement: `${packages}/radix/src/styles/index.css` },
  { find: '@formwork/radix/shadcn.css', replacement: `${packages}/radix/src/styles/shadcn.css` },
  { find: '@formwork/builder/styles.css', replacement: `${packages}/builder/src/styles/index.css` },
  { find: /^@formwork\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@formwork\/([\w-]+)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` },
];
