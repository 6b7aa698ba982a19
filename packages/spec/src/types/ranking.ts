import { ANY_SIZE } from '../definition/size.ts';
import { isArray } from '../json/value.ts';
import type { Choice } from '../source.ts';
import { CHOICES, type ChoiceOptions, choiceSchema, labelOf, readChoices, recognize } from './choice.ts';
import { defineFieldType } from './field-type.ts';
import { checkSeveral } from './helpers/several.ts';

export const ranking = defineFieldType<Choice['value'][], ChoiceOptions>({
  name: 'ranking',
  input: 'trimmed',
  defaultWidget: 'ranklist',
  parameters: [CHOICES],
  read: (reader) => readChoices(reader),
  isBlank: (input) => isArray(input) && input.length === 0,
  check(input, options, context) {
    const order = checkSeveral(input, ANY_SIZE, (entry) => recognize(entry, options), 'not_ranking', context);
    const offered = options.choices.filter(({ value }) => context.isOffered?.(value) ?? true);
    return order && order.length < offered.length ? context.refuse('not_ranking') : order;
  },
  jsonSchema: (options) => ({
    type: 'array',
    items: choiceSchema(options),
    uniqueItems: true,
    minItems: options.choices.length,
  }),
  choices: (options) => options.choices,
  isRanked: true,
  toEntries: (value, options, translator) =>
    isArray(value)
      ? value.map((one, index) => [
          (index + 1).toLocaleString(translator.locale),
          labelOf(one, options?.choices ?? [], translator),
        ])
      : undefined,
});
