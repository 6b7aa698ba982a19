import { boolean } from './boolean.ts';
import { defineFieldType } from './field-type.ts';

export const consent = defineFieldType<true>({
  name: 'consent',
  defaultWidget: 'boolean',
  isPersonal: true,
  isBlank: (input) => input === false,
  check: (input, _options, context) => input === true || context.refuse('not_boolean'),
  jsonSchema: () => ({ type: 'boolean', const: true }),
  toText: (value, _options, translator) => boolean.toText?.(value, undefined, translator) ?? '',
  choices: () => [{ value: true, label: 'true' }],
});
