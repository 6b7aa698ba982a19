import type { Meta } from '@storybook/react-vite';
import { sampleSource as source } from '../../../../../stories/kit/sample-source.ts';
import { typeStory } from '../../../../../stories/kit/type-story.tsx';

export default { title: 'Types/Relations' } satisfies Meta;

export const OneOf = {
  name: 'oneof',
  ...typeStory({ source, field: { name: 'studio', type: 'oneof', model: 'studios' }, filled: 'r3', invalid: 'gone' }),
};

export const AnyOf = {
  name: 'anyof',
  ...typeStory({
    source,
    field: { name: 'genres', type: 'anyof', model: 'genres', size: '2-' },
    filled: ['r2', 'r7'],
    invalid: ['r1', 'r2', 'r3'],
  }),
};

export const Remote = {
  name: 'enum, remote',
  ...typeStory({ source, field: { name: 'genre', type: 'enum', source: 'genres' }, filled: 'r4' }),
};

export const Model = {
  name: 'object with a model',
  ...typeStory({
    source,
    field: { name: 'place', type: 'object', model: 'place' },
    filled: { name: 'Leith', within: { name: 'Edinburgh' } },
  }),
};
