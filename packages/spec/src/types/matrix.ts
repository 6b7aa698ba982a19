import { plainText } from '../json/plain-text.ts';
import { getOwn, isRecord, setOwn } from '../json/value.ts';
import type { Translator } from '../messages/translator.ts';
import type { Choice } from '../source.ts';
import { CHOICES, type ChoiceOptions, choiceSchema, labelOf, readChoices, recognize } from './choice.ts';
import { defineFieldType } from './field-type.ts';

export interface MatrixOptions extends ChoiceOptions {
  rows: Choice[];
}

const isUnanswered = (answer: unknown): boolean => (answer ?? '') === '';

function toEntries(value: unknown, options: MatrixOptions, translator: Translator): [string, string][] | undefined {
  if (!isRecord(value) || !options) return undefined;
  const keys = new Set([...options.rows.map((row) => String(row.value)), ...Object.keys(value)]);
  return [...keys]
    .filter((key) => !isUnanswered(getOwn(value, key)))
    .map((key) => [labelOf(key, options.rows, translator), labelOf(value[key], options.choices, translator)]);
}

export const matrix = defineFieldType<Record<string, Choice['value']>, MatrixOptions>({
  name: 'matrix',
  defaultWidget: 'radiogrid',
  parameters: [{ ...CHOICES, name: 'rows', label: 'Rows' }, CHOICES],
  read(reader) {
    // A row's value is a key of the answer, and so is text.
    const rows = readChoices(reader, 'rows').choices.map((row) => ({ ...row, value: String(row.value) }));
    if (new Set(rows.map((row) => row.value)).size < rows.length) reader.refuse('rows', 'rows has a row twice');
    return { ...readChoices(reader), rows };
  },
  isBlank: (input) => isRecord(input) && Object.values(input).every(isUnanswered),
  check(input, options, context) {
    if (!isRecord(input)) return context.refuse('not_object');
    const clean: Record<string, Choice['value']> = {};
    for (const { value, label } of options.rows) {
      const key = String(value);
      const answer = getOwn(input, key);
      const choice = recognize(answer, options);
      if (choice !== undefined) setOwn(clean, key, choice);
      else if (!isUnanswered(answer) || (context.isRequired && !context.partial)) {
        context.refuse('row_unanswered', { row: context.translator?.text(label) ?? key }, [key]);
      }
    }
    for (const key of Object.keys(input)) {
      if (!Object.hasOwn(clean, key) && !isUnanswered(input[key])) context.warn('unknown_key', { key }, [key]);
    }
    return Object.keys(clean).length > 0 ? clean : undefined;
  },
  jsonSchema: (options) => ({
    type: 'object',
    propertyNames: { enum: options.rows.map((row) => row.value) },
    additionalProperties: choiceSchema(options),
  }),
  choices: (options) => options.choices,
  rows: (options) => options.rows,
  toEntries,
  toText: (value, options, translator) =>
    toEntries(value, options, translator)
      ?.map((entry) => entry.join(': '))
      .join('; ') ?? plainText(value),
});
