import { plainText } from '../json/plain-text.ts';
import { isArray, type Json } from '../json/value.ts';
import type { Size } from '../tree.ts';
import { boundKeywords, checkCount } from './bounds.ts';
import { defineFieldType } from './field-type.ts';
import { copyJson } from './json.ts';

const FIELDS = { name: 'fields', label: 'Fields', type: 'array', items: { type: 'object' } } as const;

export const form = defineFieldType({
  name: 'form',
  description: 'A form within the form',
  // A form is always one object, so its size is ignored.
  ownsSize: true,
  parameters: [FIELDS],
  structure: (reader) => ({ kind: 'object', scope: reader.scope(), implied: true }),
});

export const object = defineFieldType({
  name: 'object',
  description: 'Fields of its own, or those of another model',
  parameters: [FIELDS, { name: 'model', label: 'Model', type: 'string' }],
  structure(reader) {
    const model = reader.string('model');
    if (model && reader.properties.fields !== undefined) {
      reader.refuse('model', 'An object takes fields or a model, never both');
    } else if (model) return { kind: 'object', scope: reader.scopeOf(model), model };
    return { kind: 'object', scope: reader.scope() };
  },
});

export const list = defineFieldType<Json, { size: Size }>({
  name: 'list',
  description: 'A list of one kind of item, or of any JSON values',
  ownsSize: true,
  untouched: [],
  parameters: [{ name: 'item', label: 'Item', type: 'object' }],
  structure(reader) {
    const item = reader.item();
    return item && { kind: 'list', item, size: reader.size() };
  },
  read: (reader) => ({ size: reader.size() }),
  check(input, { size }, context) {
    if (!isArray(input)) return context.refuse('not_list');
    return checkCount(input.length, size, context) ? copyJson(input, context) : undefined;
  },
  jsonSchema: ({ size }) => ({ type: 'array', ...boundKeywords(size, 'minItems', 'maxItems') }),
  display: 'code',
  toText: (value) => plainText(value, 2),
});

export const group = defineFieldType({
  name: 'group',
  description: 'Fields shown together, whose values sit beside their neighbours’',
  parameters: [FIELDS],
  structure: (reader) => ({ kind: 'group', fields: reader.siblings() }),
});

export const annotation = defineFieldType({
  name: 'annotation',
  description: 'Text between fields, with no value',
  structure: () => ({ kind: 'note' }),
});
