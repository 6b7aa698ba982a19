import { isText } from '../definition/text.ts';
import { isArray, isRecord, type JsonObject } from '../json/value.ts';
import type { Choice } from '../source.ts';
import type { Size } from '../tree.ts';
import { boundKeywords } from './bounds.ts';
import { defineFieldType, type PropertyReader } from './field-type.ts';
import { checkRecordsExist, recognizeId } from './relation.ts';
import { checkSeveral } from './several.ts';

type Value = Choice['value'];

export interface ChoiceOptions {
  choices: Choice[];
  values: Set<unknown>;
  /** Set when the choices are remote: the name that the host's source knows them by. */
  model: string | undefined;
}

const PARAMETERS = [
  { name: 'choices', label: 'Choices', type: 'array', items: { type: 'string' } },
  { name: 'source', label: 'Where remote choices come from', type: 'string' },
] as const;

function isValue(value: unknown): value is Value {
  if (typeof value === 'string') return value.trim() !== '';
  return typeof value === 'boolean' || Number.isFinite(value);
}

function readChoices(reader: PropertyReader): ChoiceOptions {
  const written = reader.properties.choices;
  const model = written === undefined ? reader.model('source') : undefined;
  const options: ChoiceOptions = { choices: [], values: new Set(), model };
  if (!isArray(written) || written.length === 0) {
    if (!model) reader.refuse('choices', 'choices must be a list of one or more choices');
    return options;
  }
  for (const entry of written) {
    const value = isRecord(entry) ? entry.value : entry;
    const label = isRecord(entry) ? entry.label : undefined;
    if (!isValue(value) || (label !== undefined && !isText(label))) {
      reader.refuse('choices', 'Each of the choices must be text that is not blank, or {value, label}');
    } else if (options.values.has(value)) {
      reader.refuse('choices', `choices has ${JSON.stringify(value)} more than once`);
    } else {
      options.values.add(value);
      options.choices.push({ value, label: label ?? String(value) });
    }
  }
  return options;
}

function recognize(input: unknown, { values, model }: ChoiceOptions): Value | undefined {
  if (values.has(input)) return input as Value;
  if (model) return recognizeId(input);
  if (typeof input !== 'string') return undefined;
  const text = input.trim();
  if (values.has(text)) return text;
  const parsed: unknown = /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/.test(text) ? JSON.parse(text) : undefined;
  return values.has(parsed) ? (parsed as Value) : undefined;
}

const choiceSchema = ({ choices, model }: ChoiceOptions): JsonObject =>
  model ? { type: 'string' } : { enum: choices.map(({ value }) => value) };

export const enumeration = defineFieldType<Value, ChoiceOptions>({
  name: 'enum',
  aliases: ['choice'],
  description: 'One of a list of choices',
  input: 'verbatim',
  parameters: PARAMETERS,
  choices: (options) => options.choices,
  relation: ({ model }) => model,
  read: readChoices,
  check: (input, options, context) => recognize(input, options) ?? context.refuse('not_choice'),
  checkAsync: (value, { model }, context) => (model ? checkRecordsExist(model, [String(value)], context) : undefined),
  jsonSchema: choiceSchema,
});

export const choices = defineFieldType<Value[], ChoiceOptions & { size: Size }>({
  name: 'choices',
  description: 'Several of a list of choices',
  input: 'trimmed',
  ownsSize: true,
  parameters: PARAMETERS,
  choices: (options) => options.choices,
  relation: ({ model }) => model,
  read: (reader) => ({ ...readChoices(reader), size: reader.size() }),
  check(input, options, context) {
    // A lone choice may have a comma in it.
    const entries = options.values.has(input) ? [input] : input;
    return checkSeveral(entries, options.size, (entry) => recognize(entry, options), 'not_choice', context);
  },
  checkAsync: (values, { model }, context) =>
    model ? checkRecordsExist(model, values.map(String), context) : undefined,
  jsonSchema: (options) => ({
    type: 'array',
    items: choiceSchema(options),
    uniqueItems: true,
    ...boundKeywords(options.size, 'minItems', 'maxItems'),
  }),
});
