import type { Meta } from '@storybook/react-vite';
import { typeStory } from '../../../../../../stories/kit/type-story.tsx';

export default { title: 'Types/Surveys' } satisfies Meta;

export const Phone = {
  name: 'phone',
  ...typeStory({ field: { name: 'mobile', type: 'phone' }, filled: '+44 7700 900123', invalid: 'call me' }),
};

export const Color = {
  name: 'color',
  ...typeStory({ field: { name: 'front_door', type: 'color' }, filled: '#0f766e', invalid: 'teal' }),
};

export const Consent = {
  name: 'consent',
  ...typeStory({ field: { name: 'terms', label: 'I accept the terms', type: 'consent' }, filled: true }),
};

export const Stars = {
  name: 'rating',
  ...typeStory({ field: { name: 'your_stay', type: 'rating' }, filled: 4 }),
};

export const Scale = {
  name: 'rating, as a scale',
  ...typeStory({
    field: {
      name: 'recommend',
      label: 'Would you recommend us?',
      type: 'rating',
      widget: 'scale',
      min: 0,
      max: 10,
      minLabel: 'Never',
      maxLabel: 'Certainly',
    },
    filled: 8,
  }),
};

export const Matrix = {
  name: 'matrix',
  ...typeStory({
    field: { name: 'marks', type: 'matrix', rows: ['Food', 'Room', 'Staff'], choices: ['Poor', 'Fair', 'Good'] },
    filled: { Food: 'Good', Room: 'Fair', Staff: 'Good' },
    invalid: { Food: 'Good' },
  }),
};

export const Ranking = {
  name: 'ranking',
  ...typeStory({
    field: { name: 'what_matters', type: 'ranking', choices: ['Price', 'Quiet', 'View'] },
    filled: ['Quiet', 'View', 'Price'],
  }),
};

export const Other = {
  name: 'enum, with “Other”',
  ...typeStory({ field: { name: 'drink', type: 'enum', choices: ['Tea', 'Coffee'], other: true }, filled: 'Cocoa' }),
};
