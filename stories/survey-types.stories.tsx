import type { Meta } from '@storybook/react-vite';
import { typeStory } from './kit/type-story.tsx';

export default { title: 'Types/Surveys' } satisfies Meta;

export const Rating = { name: 'rating', ...typeStory({ field: { name: 'your_stay', type: 'rating' }, filled: 4 }) };

export const Matrix = {
  name: 'matrix',
  ...typeStory({
    field: { name: 'opinion', type: 'matrix', rows: ['Food', 'Rooms'], choices: ['Poor', 'Fair', 'Good'] },
    filled: { Food: 'Good', Rooms: 'Fair' },
  }),
};

export const Ranking = {
  name: 'ranking',
  ...typeStory({
    field: { name: 'priorities', type: 'ranking', choices: ['Price', 'Quiet', 'View'] },
    filled: ['Quiet', 'View', 'Price'],
  }),
};

export const Consent = {
  name: 'consent',
  ...typeStory({ field: { name: 'terms', label: 'I accept the terms', type: 'consent' }, filled: true }),
};

export const Phone = {
  name: 'phone',
  ...typeStory({ field: { name: 'phone', type: 'phone' }, filled: '+44 20 7946 0123', invalid: '123' }),
};

export const Color = { name: 'color', ...typeStory({ field: { name: 'door', type: 'color' }, filled: '#2a6f4e' }) };
