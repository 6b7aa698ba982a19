import type { Meta } from '@storybook/react-vite';
import { typeStory } from '../../../../../stories/kit/type-story.tsx';

export default { title: 'Types/Text' } satisfies Meta;

export const OneLine = {
  name: 'string',
  ...typeStory({
    field: { name: 'project_name', type: 'string', hint: 'As it should appear on the poster', minLength: 3 },
    filled: 'Riverside orchard',
    invalid: 'Ri',
  }),
};

export const Text = {
  name: 'text',
  ...typeStory({
    field: { name: 'notes', type: 'text' },
    filled: 'The gate sticks in wet weather.\nLift it as you push.',
  }),
};

export const Password = {
  name: 'password',
  ...typeStory({
    field: { name: 'password', type: 'password', minLength: 12, autocomplete: 'new-password' },
    filled: 'four random words here',
    invalid: 'short',
  }),
};

export const Email = {
  name: 'email',
  ...typeStory({
    field: { name: 'email', type: 'email', autocomplete: 'email' },
    filled: 'hello@example.org',
    invalid: 'hello@',
  }),
};

export const Url = {
  name: 'url',
  ...typeStory({
    field: { name: 'website', type: 'url', placeholder: 'https://' },
    filled: 'https://example.org/orchard',
    invalid: 'example',
  }),
};

export const Uri = {
  name: 'uri',
  ...typeStory({ field: { name: 'graph', type: 'uri' }, filled: 'urn:graph:plants', invalid: 'my graph' }),
};

export const Filepath = {
  name: 'filepath',
  ...typeStory({
    field: { name: 'output_folder', type: 'filepath' },
    filled: '../exports/2030',
    invalid: 'C:\\exports',
  }),
};

export const Regex = {
  name: 'regex',
  ...typeStory({
    field: { name: 'plot', type: 'regex', regex: '[A-Z]\\d{3}$', hint: 'A capital and three digits' },
    filled: 'B204',
    invalid: '204',
  }),
};
