import type { Meta } from '@storybook/react-vite';
import { typeStory } from '../../../../../stories/kit/type-story.tsx';

export default { title: 'Types/Choices' } satisfies Meta;

const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const LOCKERS = Array.from({ length: 10_000 }, (_, index) => `Locker ${index + 1}`);

export const Checkbox = {
  name: 'boolean',
  ...typeStory({
    field: { name: 'lit', label: 'Lit at night', type: 'boolean', hint: 'By its own lamp, not the street’s' },
    filled: true,
    invalid: 'maybe',
  }),
};

export const FewChoices = {
  name: 'enum, few',
  ...typeStory({ field: { name: 'size', type: 'enum', choices: ['Small', 'Medium', 'Large'] }, filled: 'Medium' }),
};

export const MoreChoices = {
  name: 'enum, more',
  ...typeStory({ field: { name: 'market_day', type: 'enum', choices: DAYS }, filled: 'Saturday' }),
};

export const ManyChoices = {
  name: 'enum, 10,000',
  ...typeStory({ field: { name: 'locker', type: 'enum', choices: LOCKERS }, filled: 'Locker 4096' }),
};

export const Several = {
  name: 'choices',
  ...typeStory({ field: { name: 'open_on', type: 'choices', choices: DAYS }, filled: ['Tuesday', 'Saturday'] }),
};
