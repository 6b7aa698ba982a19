import { defineFieldType } from './field-type.ts';

export const boolean = defineFieldType<boolean>({
  name: 'boolean',
  aliases: ['bool'],
  description: 'True or false',
  untouched: false,
  check: (input, _options, context) => (typeof input === 'boolean' ? input : context.refuse('not_boolean')),
  jsonSchema: () => ({ type: 'boolean' }),
});
