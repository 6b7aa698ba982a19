import type { Meta } from '@storybook/react-vite';
import { typeStory } from '../../../../../stories/kit/type-story.tsx';

export default { title: 'Types/Structure' } satisfies Meta;

const ADDRESS = [
  { name: 'street', type: 'string', required: true },
  { name: 'town', type: 'string' },
];
const filled = { street: '12 Mill Lane', town: 'Ely' };

export const NestedForm = {
  name: 'form',
  ...typeStory({ field: { name: 'delivery', type: 'form', hint: 'Where the parcel goes', fields: ADDRESS }, filled }),
};

export const NestedObject = {
  name: 'object',
  ...typeStory({ field: { name: 'billing', type: 'object', fields: ADDRESS }, filled }),
};

export const List = {
  name: 'list',
  ...typeStory({
    field: { name: 'scores', type: 'list', item: { type: 'int', label: 'Score' } },
    filled: [0, 12],
    invalid: [3, 'many'],
  }),
};

export const Group = {
  name: 'group',
  ...typeStory({
    field: {
      name: 'order',
      type: 'form',
      fields: [
        { type: 'group', label: 'Address', description: 'A group leaves no trace in the result', fields: ADDRESS },
      ],
    },
    filled,
  }),
};

export const Annotation = {
  name: 'annotation',
  ...typeStory({
    field: {
      name: 'order',
      type: 'form',
      fields: [{ type: 'annotation', label: 'We deliver on Tuesdays and Fridays.' }, ADDRESS[0]],
    },
    filled,
  }),
};
