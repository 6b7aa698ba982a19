import { readFlag } from '../definition/flag.ts';
import { isText } from '../definition/text.ts';
import { plainText } from '../json/plain-text.ts';
import { isArray, isRecord, type JsonObject } from '../json/value.ts';
import type { Translator } from '../messages/translator.ts';
import type { Choice } from '../source.ts';
import type { Size } from '../tree.ts';
import { boundKeywords } from './helpers/bounds.ts';
import { defineFieldType, type PropertyReader } from './field-type.ts';
import { checkRecordsExist, recognizeId } from './relation.ts';
import { checkSeveral } from './helpers/several.ts';

type Value = Choice['value'];

export interface ChoiceOptions {
  choices: Choice[];
  values: Set<unknown>;
  /** Set when the choices are remote: the name that the host's source knows them by. */
  model: string | undefined;
  /** Text of one's own is an answer too. */
  other?: boolean;
}

export const CHOICES = { name: 'choices', label: 'Choices', type: 'array', items: { type: 'string' } } as const;

const PARAMETERS = [
  CHOICES,
  { name: 'other', label: 'Offer “Other”, with a box', type: 'boolean' },
  { name: 'source', label: 'Where remote choices come from', type: 'string' },
] as const;

function isValue(value: unknown): value is Value {
  if (typeof value === 'string') return value.trim() !== '';
  return typeof value === 'boolean' || Number.isFinite(value);
}

export function readChoices(reader: PropertyReader, name = 'choices', model?: string): ChoiceOptions {
  const written = reader.properties[name];
  const options: ChoiceOptions = { choices: [], values: new Set(), model };
  if (!isArray(written) || written.length === 0) {
    if (!model) reader.refuse(name, `${name} must be a list of one or more ${name}`);
    return options;
  }
  for (const entry of written) {
    const value = isRecord(entry) ? entry.value : entry;
    const label = isRecord(entry) ? entry.label : undefined;
    if (!isValue(value) || (label !== undefined && !isText(label))) {
      reader.refuse(name, `Each of the ${name} must be text that is not blank, or {value, label}`);
    } else if (options.values.has(value)) {
      reader.refuse(name, `${name} has ${JSON.stringify(value)} more than once`);
    } else {
      options.values.add(value);
      options.choices.push({
        value,
        label: label ?? String(value),
        ...(isRecord(entry) && entry.disabled === true && { disabled: true }),
      });
    }
  }
  return options;
}

function readOffer(reader: PropertyReader): ChoiceOptions {
  const model = reader.properties.choices === undefined ? reader.model('source') : undefined;
  return { ...readChoices(reader, 'choices', model), other: model ? undefined : readFlag(reader, 'other') };
}

export const labelOf = (value: unknown, among: readonly Choice[], { text }: Translator): string =>
  text(among.find((choice) => choice.value === value)?.label) || plainText(value);

export function recognize(
  input: unknown,
  { values, model, other }: Pick<ChoiceOptions, 'values'> & Partial<ChoiceOptions>,
): Value | undefined {
  if (values.has(input)) return input as Value;
  if (model) return recognizeId(input);
  if (typeof input !== 'string') return undefined;
  const text = input.trim();
  if (values.has(text)) return text;
  const parsed: unknown = /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/.test(text) ? JSON.parse(text) : undefined;
  return values.has(parsed) ? (parsed as Value) : (other && text) || undefined;
}

export function choiceSchema({ choices, model, other }: ChoiceOptions): JsonObject {
  const listed = { enum: choices.map(({ value }) => value) };
  return model ? { type: 'string' } : other ? { anyOf: [listed, { type: 'string' }] } : listed;
}

export const enumeration = defineFieldType<Value, ChoiceOptions>({
  name: 'enum',
  aliases: ['choice'],
  input: 'verbatim',
  parameters: PARAMETERS,
  choices: (options) => options.choices,
  relation: ({ model }) => model,
  read: readOffer,
  check: (input, options, context) => recognize(input, options) ?? context.refuse('not_choice'),
  checkAsync: (value, { model }, context) => (model ? checkRecordsExist(model, [String(value)], context) : undefined),
  jsonSchema: choiceSchema,
});

export const choices = defineFieldType<Value[], ChoiceOptions & { size: Size }>({
  name: 'choices',
  input: 'trimmed',
  ownsSize: true,
  parameters: PARAMETERS,
  choices: (options) => options.choices,
  relation: ({ model }) => model,
  read: (reader) => ({ ...readOffer(reader), size: reader.size() }),
  check(input, options, context) {
    // A lone choice may have a comma in it.
    const entries = options.values.has(input) ? [input] : input;
    const picked = checkSeveral(entries, options.size, (entry) => recognize(entry, options), 'not_choice', context);
    const hasManyOthers = options.other && picked && picked.filter((one) => !options.values.has(one)).length > 1;
    return hasManyOthers ? context.refuse('many_others') : picked;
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
