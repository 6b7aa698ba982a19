import { plainText } from '../json/plain-text.ts';
import { defineFieldType } from './field-type.ts';

export const boolean = defineFieldType<boolean>({
  name: 'boolean',
  aliases: ['bool'],
  untouched: false,
  check: (input, _options, context) => (typeof input === 'boolean' ? input : context.refuse('not_boolean')),
  jsonSchema: () => ({ type: 'boolean' }),
  toText: (value, _options, { message }) =>
    typeof value === 'boolean' ? message(value ? 'yes' : 'no') : plainText(value),
  // A label that only spells its value is not searched. The words for people come from `toText`.
  choices: () => [true, false].map((value) => ({ value, label: String(value) })),
});
