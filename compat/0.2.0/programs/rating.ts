// A field type of the host's own, shared by its form and its server.
import { defineFieldType, type Plugin } from '@formwork/spec';

export interface RatingOptions {
  stars: number;
}

const type = defineFieldType<number, RatingOptions>({
  name: 'rating',
  description: 'Stars',
  parameters: [{ name: 'stars', label: 'Stars', type: 'number', default: 5 }],
  read: (reader) => ({ stars: reader.number('stars') ?? 5 }),
  check: (input, { stars }, context) =>
    typeof input === 'number' && input >= 1 && input <= stars ? input : context.refuse('not_rating', { stars }),
  jsonSchema: ({ stars }) => ({ type: 'integer', minimum: 1, maximum: stars }),
});

export const rating = {
  types: [type],
  messages: { en: { not_rating: '{label} must be 1 to {stars} stars' } },
} satisfies Plugin;

declare module '@formwork/spec' {
  interface ValueTypes {
    rating: number;
  }
}
