import { plainText } from '../json/plain-text.ts';
import { isArray, type Json } from '../json/value.ts';
import type { Size } from '../tree.ts';
import { boundKeywords, checkCount } from './helpers/bounds.ts';
import { defineFieldType } from './field-type.ts';
import { copyJson } from './json.ts';

const FIELDS = { name: 'fields', label: 'Fields', type: 'array', items: { type: 'object' } } as const;

export const form = defineFieldType({
  name: 'form',
  // A form is always one object, so its size is ignored.
  ownsSize: true,
  parameters: [FIELDS],
  structure: (reader) => ({ kind: 'object', scope: reader.scope(), implied: true }),
});

export const object = defineFieldType({
  name: 'object',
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
  parameters: [FIELDS],
  structure: (reader) => ({ kind: 'group', fields: reader.siblings() }),
});

export const annotation = defineFieldType({
  name: 'annotation',
  structure: () => ({ kind: 'note' }),
});
