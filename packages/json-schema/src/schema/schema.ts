import type { Schema as Keywords } from '@cfworker/json-schema';
import type { Path } from '@formwork/spec';
import { isArray, isRecord } from '@formwork/spec/internal';

export type { Keywords };
export type Schema = Keywords | boolean;

const ONE = [
  'not',
  'if',
  'then',
  'else',
  'items',
  'additionalItems',
  'unevaluatedItems',
  'contains',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
];
const MANY = ['allOf', 'anyOf', 'oneOf', 'prefixItems', 'items'];
const NAMED = ['properties', 'patternProperties', 'dependentSchemas', '$defs', 'definitions'];

/** The keywords whose schemas check the same value as their parent, rather than a part of it. */
export const IN_PLACE = new Set(['not', 'if', 'then', 'else', 'allOf', 'anyOf', 'oneOf', 'dependentSchemas']);

/** What stands where a schema should, directly inside this one, each with the keys that lead to it. */
export function subschemasOf(schema: Record<string, unknown>): [unknown, Path][] {
  return Object.entries(schema).flatMap(([keyword, value]): [unknown, Path][] => {
    if (isArray(value) && MANY.includes(keyword)) return value.map((part, index) => [part, [keyword, index]]);
    if (isRecord(value) && NAMED.includes(keyword))
      return Object.entries(value).map(([name, part]) => [part, [keyword, name]]);
    return ONE.includes(keyword) ? [[value, [keyword]]] : [];
  });
}

export const keywordsOf = (schema: Schema | undefined): Keywords => (typeof schema === 'object' ? schema : {});

export const pathKey = (path: Readonly<Path>): string => JSON.stringify(path);
