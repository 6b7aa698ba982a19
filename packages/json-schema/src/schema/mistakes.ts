import { isArray, isRecord } from '@formwork/spec/internal';
import { toUnicodePattern } from './patterns.ts';

const TYPES = new Set<unknown>(['string', 'number', 'integer', 'boolean', 'object', 'array', 'null']);

const isNames = (value: unknown): boolean => isArray(value) && value.every((name) => typeof name === 'string');

const isText = (value: unknown): value is string => typeof value === 'string';
const isPattern = (value: unknown): boolean => isText(value) && toUnicodePattern(value) !== undefined;

type Expectation = [keywords: string, what: string, test: (value: unknown) => boolean];

const RULES: Expectation[] = [
  ['type', `one or more of ${[...TYPES].join(', ')}`, (value) => [value].flat().every((type) => TYPES.has(type))],
  ['required', 'a list of property names', isNames],
  ['enum allOf anyOf oneOf prefixItems', 'a list', isArray],
  ['properties dependentSchemas $defs definitions', 'an object', isRecord],
  [
    'dependentRequired',
    'an object of lists of names',
    (value) => isRecord(value) && Object.values(value).every(isNames),
  ],
  ['pattern', 'a regular expression', isPattern],
  [
    'patternProperties',
    'an object whose keys are regular expressions',
    (value) => isRecord(value) && Object.keys(value).every(isPattern),
  ],
  ['$ref $id $anchor', 'text', isText],
  ['minimum maximum exclusiveMinimum exclusiveMaximum multipleOf', 'a number', Number.isFinite],
  [
    'minLength maxLength minItems maxItems minProperties maxProperties minContains maxContains',
    'a whole number, 0 or more',
    (value) => Number.isInteger(value) && Number(value) >= 0,
  ],
];
const ANNOTATIONS: Expectation[] = [
  ['title description format $comment $schema contentEncoding contentMediaType', 'text', isText],
  ['readOnly writeOnly deprecated', 'true or false', (value) => typeof value === 'boolean'],
  ['examples enumNames', 'a list', isArray],
];

type Finder = (schema: Record<string, unknown>) => [keyword: string, message: string][];

function finderOf(expected: Expectation[]): Finder {
  const byKeyword = new Map(
    expected.flatMap(([keywords, ...rule]) => keywords.split(' ').map((keyword) => [keyword, rule])),
  );
  return (schema) =>
    Object.entries(schema).flatMap(([keyword, value]): [string, string][] => {
      const [what, test] = byKeyword.get(keyword) ?? [];
      return !test || test(value) ? [] : [[keyword, `${keyword} must be ${what}`]];
    });
}

/** Each keyword whose value is of the wrong kind, with what it should be. */
export const mistakesIn: Finder = finderOf(RULES);

/** The same for the keywords that only describe a value, and that a schema can do without. */
export const mistakenAnnotationsIn: Finder = finderOf(ANNOTATIONS);

const isInexact = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;

/** The keywords that would put a number into a record whose last digits may not be the schema's. */
export const inexactValuesIn = (schema: Record<string, unknown>): string[] =>
  ['const', 'enum', 'default'].filter((keyword) => [schema[keyword]].flat().some(isInexact));
