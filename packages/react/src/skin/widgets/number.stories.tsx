import type { Meta } from '@storybook/react-vite';
import { typeStory } from '../../../../../stories/kit/type-story.tsx';

export default { title: 'Types/Numbers' } satisfies Meta;

export const AnyNumber = {
  name: 'number',
  ...typeStory({ field: { name: 'temperature', type: 'number', hint: 'In °C' }, filled: -3.5, invalid: 'mild' }),
};

export const Decimal = {
  name: 'decimal',
  ...typeStory({ field: { name: 'price', type: 'decimal', min: 0 }, filled: 12.95, invalid: -1 }),
};

export const Int = {
  name: 'int',
  ...typeStory({ field: { name: 'age', type: 'int', min: 18 }, filled: 42, invalid: 16 }),
};

export const Range = {
  name: 'range',
  ...typeStory({ field: { name: 'volume', type: 'range', min: 0, max: 10 }, filled: 7, invalid: 11 }),
};
