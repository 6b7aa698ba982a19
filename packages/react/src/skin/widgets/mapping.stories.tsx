import type { Meta } from '@storybook/react-vite';
import { typeStory } from '../../../../../stories/kit/type-story.tsx';

export default { title: 'Types/Data' } satisfies Meta;

export const Json = {
  name: 'json',
  ...typeStory({
    field: { name: 'settings', type: 'json' },
    filled: { retries: 3, verbose: false },
    invalid: '{\n  "retries": 3,\n}',
  }),
};

export const Mapping = {
  name: 'mapping',
  ...typeStory({
    field: { name: 'headers', type: 'mapping', size: '1+' },
    filled: { Accept: 'text/turtle', 'Cache-Control': 'no-cache' },
  }),
};

export const AnyList = {
  name: 'list without an item',
  ...typeStory({
    field: { name: 'arguments', type: 'list', size: '3-' },
    filled: ['verbose', 42, { depth: 2 }],
    invalid: [1, 2, 3, 4],
  }),
};
