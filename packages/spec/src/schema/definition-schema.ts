import type { JsonObject } from '../json/value.ts';
import type { FieldType, Parameter } from '../types/field-type.ts';
import { fieldTypes } from '../types/registry.ts';

const ref = (name: string, description?: string): JsonObject => ({
  ...(description && { description }),
  allOf: [{ $ref: `#/definitions/${name}` }],
});

const COMMON: Record<string, JsonObject> = {
  name: { description: 'The key in the result', type: 'string', minLength: 1 },
  label: ref('text', 'What the field is called. By default, its name made readable'),
  hint: ref('text', 'Help text'),
  description: ref('text', 'Help text, like hint'),
  required: { description: 'Whether it must be answered', enum: [true, false, 'true', 'false'] },
  default: { description: 'What the form starts with' },
  size: {
    description: 'How many values: "2" exactly, "2+" at least, "3-" at most',
    type: ['string', 'integer'],
    pattern: '^(\\d+ ?[+-]?)?$',
  },
  placeholder: ref('text', 'Shown in an empty box'),
  autocomplete: { description: 'The browser’s name for what is asked, such as "email"', type: 'string' },
  readOnly: { description: 'Shown, but not to be changed', enum: [true, false, 'true', 'false'] },
  widget: {
    description: 'Another widget for the same data',
    type: 'string',
    examples: ['radio', 'select', 'search', 'checkboxes', 'slider', 'textarea', 'hidden'],
  },
  visibleWhen: { description: 'A JsonLogic rule. While it is false, the field is not shown, checked or sent' },
  requiredWhen: { description: 'A JsonLogic rule that decides whether it must be answered' },
  compute: { description: 'A JsonLogic rule that gives the value' },
  checks: {
    description: 'JsonLogic rules that an answer must meet, each with its message',
    type: ['array', 'string'],
    items: { type: 'object', required: ['rule', 'message'], properties: { rule: {}, message: ref('text') } },
  },
};

/** Walls writes numbers and booleans as text too. */
function parameterSchema({ name, label, type }: Parameter): JsonObject {
  if (name === 'fields' || name === 'item') return ref(name === 'item' ? 'field' : name, label);
  return { description: label, type: type === 'number' || type === 'boolean' ? [type, 'string'] : type };
}

function typeRule({ name, aliases = [], parameters = [] }: FieldType): JsonObject[] {
  if (parameters.length === 0) return [];
  const properties = Object.fromEntries(parameters.map((parameter) => [parameter.name, parameterSchema(parameter)]));
  // oxlint-disable-next-line unicorn/no-thenable -- JSON Schema's keyword
  return [{ if: { required: ['type'], properties: { type: { enum: [name, ...aliases] } } }, then: { properties } }];
}

/** A JSON Schema of the definition format, for editors. It is draft 7, which they all read. */
export function definitionSchema(): JsonObject {
  const types = [...fieldTypes().values()];
  const names = types.flatMap(({ name, aliases = [], description = '' }) => [
    { const: name, description },
    ...aliases.map((alias) => ({ const: alias, description: `The same as ${name}` })),
  ]);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Formwork definition',
    anyOf: [
      ref('fields'),
      ref('model'),
      { type: 'object', required: ['definition'], properties: { definition: ref('model') } },
    ],
    definitions: {
      text: { type: ['string', 'object'], additionalProperties: { type: 'string' } },
      model: {
        type: 'object',
        required: ['fields'],
        properties: {
          title: ref('text', 'The form’s heading'),
          description: ref('text', 'Shown under the heading'),
          layout: { description: 'With "pages", top-level groups are steps', enum: ['pages'] },
          fields: ref('fields', 'The form’s fields'),
        },
      },
      fields: { type: 'array', items: ref('field') },
      field: {
        type: 'object',
        required: ['type'],
        properties: { type: { description: 'What kind of value it holds', anyOf: names }, ...COMMON },
        allOf: types.flatMap(typeRule),
      },
    },
  };
}
