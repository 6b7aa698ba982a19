import { addons, type State } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  theme: create({
    base: matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light',
    brandTitle: 'Formwork',
  }),
  // Roots would be listed after the other pages, whatever the order.
  sidebar: { showRoots: false },
  layoutCustomisations: {
    // These pages have no controls.
    showPanel: ({ storyId }: State, isShown: boolean) => isShown && !/^(welcome|parts)--/.test(storyId ?? ''),
  },
});
