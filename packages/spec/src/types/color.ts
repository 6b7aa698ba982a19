import { defineFieldType } from './field-type.ts';

export const color = defineFieldType<string>({
  name: 'color',
  aliases: ['colour'],
  input: 'trimmed',
  defaultWidget: 'colorpicker',
  check(input, _options, context) {
    if (typeof input !== 'string' || !/^#(?:[\da-f]{3}){1,2}$/i.test(input)) return context.refuse('not_color');
    return (input.length === 4 ? input.replace(/\w/g, '$&$&') : input).toLowerCase();
  },
  jsonSchema: () => ({ type: 'string', pattern: '^#[0-9a-f]{6}$' }),
});
