import { toAscii } from '../to-ascii.ts';
import { defineFieldType } from './field-type.ts';

const PHONE = /^(?:\(?\+)?(?:[\s()./-]*\d){4,15}[\s()./-]*(?:(?:, ?)?(?:[xX#]|(?:[eE]xt|EXT)\.?) ?\d{1,6})?$/;

export const phone = defineFieldType<string>({
  name: 'phone',
  aliases: ['tel'],
  input: 'trimmed',
  defaultWidget: 'phonebox',
  check(input, _options, context) {
    const number = typeof input === 'string' ? toAscii(input) : '';
    return PHONE.test(number) && !/[\t-\r]/.test(number) ? number : context.refuse('not_phone');
  },
  jsonSchema: () => ({ type: 'string', pattern: PHONE.source }),
});
