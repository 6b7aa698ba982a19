import type { JsonObject } from '../json/value.ts';
import { WIDTHS } from '../tree.ts';
import type { FieldType, Parameter } from '../types/field-type.ts';
import { fieldTypes } from '../types/descriptions.ts';

const ref = (name: string, description?: string): JsonObject => ({
  ...(description && { description }),
  allOf: [{ $ref: `#/definitions/${name}` }],
});

const flag = (description: string): JsonObject => ({ description, enum: [true, false, 'true', 'false'] });
const MARKDOWN = flag('Labels, hints and descriptions in it are Markdown, with live {{formulas}}');

const COMMON: Record<string, JsonObject> = {
  name: { description: 'The key in the result', type: 'string', minLength: 1 },
  label: ref('text', 'What the field is called. By default, its name made readable'),
  hint: ref('text', 'Help text'),
  description: ref('text', 'Help text, like hint'),
  required: flag('Whether it must be answered'),
  default: { description: 'What the form starts with' },
  size: {
    description: 'How many values: "2" exactly, "2+" at least, "3-" at most',
    type: ['string', 'integer'],
    pattern: '^(\\d+ ?[+-]?)?$',
  },
  placeholder: ref('text', 'Shown in an empty box'),
  autocomplete: { description: 'The browser’s name for what is asked, such as "email"', type: 'string' },
  autofocus: flag('It takes the focus when it is first shown'),
  readOnly: flag('Shown, but not to be changed'),
  widget: {
    description: 'Another widget for the same data',
    type: 'string',
    examples: ['radio', 'select', 'search', 'checkboxes', 'slider', 'textarea', 'hidden', 'table', 'switch', 'scale'],
  },
  width: { description: 'Its share of a line', examples: [...WIDTHS] },
  collapsed: flag('The section starts closed'),
  markdown: MARKDOWN,
  messages: { description: 'The field’s own messages, by code', additionalProperties: ref('text') },
  visibleWhen: { description: 'A formula or JsonLogic. While it is false, the field is not shown, checked or sent' },
  requiredWhen: { description: 'A formula or JsonLogic that decides whether it must be answered' },
  readOnlyWhen: { description: 'A formula or JsonLogic. While it is true, the field cannot be changed' },
  choicesWhen: { description: 'A formula or JsonLogic that says whether each `choice` is on offer' },
  sourceParams: { description: 'Formulas or JsonLogic by name, whose values reach a remote source' },
  compute: { description: 'A formula or JsonLogic that gives the value' },
  defaultFrom: { description: 'A formula or JsonLogic that the field follows until it is edited' },
  resetOn: { description: 'A formula or JsonLogic. Each time that its value changes, the field starts again' },
  rowsFrom: { description: 'On a list: a formula or JsonLogic that gives the number of rows' },
  checks: {
    description: 'Rules that an answer must meet, each with its message',
    type: ['array', 'string'],
    items: {
      type: 'object',
      required: ['rule', 'message'],
      properties: {
        rule: {},
        message: ref('text'),
        level: { description: 'A warning is shown, and does not block', enum: ['error', 'warning'] },
      },
    },
  },
};

/** Walls writes numbers and booleans as text too. */
function parameterSchema({ name, label, type, isText }: Parameter): JsonObject {
  if (isText) return ref('text', label);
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
          markdown: MARKDOWN,
          tables: {
            description: 'Lists of rows by name, for lookup(…)',
            additionalProperties: { type: 'array', items: { type: 'object' } },
          },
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
