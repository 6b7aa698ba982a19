import { plainText } from '../json/plain-text.ts';
import type { Size, Text } from '../tree.ts';
import { defineFieldType } from './field-type.ts';
import { checkInteger } from './number.ts';

export interface RatingOptions extends Size {
  minLabel: Text | undefined;
  maxLabel: Text | undefined;
}

export const rating = defineFieldType<number, RatingOptions>({
  name: 'rating',
  defaultWidget: 'marks',
  parameters: [
    { name: 'min', label: 'Lowest mark', type: 'number', default: 1 },
    { name: 'max', label: 'Highest mark', type: 'number', default: 5 },
    { name: 'minLabel', label: 'What the lowest mark means', type: 'string', isText: true },
    { name: 'maxLabel', label: 'What the highest mark means', type: 'string', isText: true },
  ],
  read(reader) {
    const min = reader.number('min') ?? 1;
    const max = reader.number('max') ?? 5;
    if (!Number.isSafeInteger(min)) reader.refuse('min', 'min must be a whole number');
    else if (!Number.isSafeInteger(max) || max <= min || max > min + 100) {
      reader.refuse('max', 'max must be a whole number, 1 to 100 above min');
    }
    return { min, max, minLabel: reader.text('minLabel'), maxLabel: reader.text('maxLabel') };
  },
  check: checkInteger,
  scale: 'number',
  jsonSchema: ({ min, max }) => ({ type: 'integer', minimum: min, maximum: max }),
  toText: (value, options, { message }) =>
    typeof value === 'number' && options ? message('out_of', { value, max: options.max }) : plainText(value),
  choices: ({ min, max }) =>
    Array.from({ length: max - min + 1 }, (_, step) => ({ value: min + step, label: String(min + step) })),
});
