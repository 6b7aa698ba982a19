import { defineFieldType } from './field-type.ts';

const PHONE = /^\+?(?:[\s()./-]*\d){4,15}[\s()./-]*$/;

export const phone = defineFieldType<string>({
  name: 'phone',
  aliases: ['tel'],
  input: 'trimmed',
  defaultWidget: 'phonebox',
  check: (input, _options, context) =>
    typeof input === 'string' && PHONE.test(input) && !/[\t-\r]/.test(input) ? input : context.refuse('not_phone'),
  jsonSchema: () => ({ type: 'string', pattern: PHONE.source }),
});
