import type { Meta } from '@storybook/react-vite';
import { typeStory } from '../../../../../stories/kit/type-story.tsx';

export default { title: 'Types/Dates' } satisfies Meta;

export const Day = {
  name: 'date',
  ...typeStory({
    field: { name: 'arrival', type: 'date', min: '2030-01-01' },
    filled: '2030-06-21',
    invalid: '2029-12-31',
  }),
};

export const DateTime = {
  name: 'datetime',
  ...typeStory({ field: { name: 'starts_at', type: 'datetime' }, filled: '2030-06-21T19:30:00+02:00' }),
};

export const Time = {
  name: 'time',
  ...typeStory({
    field: { name: 'opens_at', type: 'time', min: '06:00', max: '22:00' },
    filled: '09:30:00',
    invalid: '05:00:00',
  }),
};
