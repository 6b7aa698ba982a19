import { isArray, isRecord } from '@formwork/spec/internal';

const TYPES = new Set<unknown>(['string', 'number', 'integer', 'boolean', 'object', 'array', 'null']);

const isNames = (value: unknown): boolean => isArray(value) && value.every((name) => typeof name === 'string');

/** The validator reads patterns with the `u` flag, as the specification asks. */
function isPattern(value: unknown): boolean {
  try {
    return typeof value === 'string' && new RegExp(value, 'u') instanceof RegExp;
  } catch {
    return false;
  }
}

const EXPECTED: [keywords: string, what: string, test: (value: unknown) => boolean][] = [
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
  ['$ref $id $anchor format title description', 'text', (value) => typeof value === 'string'],
  ['minimum maximum exclusiveMinimum exclusiveMaximum multipleOf', 'a number', Number.isFinite],
  [
    'minLength maxLength minItems maxItems minProperties maxProperties minContains maxContains',
    'a whole number, 0 or more',
    (value) => Number.isInteger(value) && Number(value) >= 0,
  ],
];
const BY_KEYWORD = new Map(
  EXPECTED.flatMap(([keywords, ...rule]) => keywords.split(' ').map((keyword) => [keyword, rule])),
);

/** Each keyword whose value is of the wrong kind, with what it should be. */
export function mistakesIn(schema: Record<string, unknown>): [keyword: string, message: string][] {
  return Object.entries(schema).flatMap(([keyword, value]): [string, string][] => {
    const [what, test] = BY_KEYWORD.get(keyword) ?? [];
    return !test || test(value) ? [] : [[keyword, `${keyword} must be ${what}`]];
  });
}
