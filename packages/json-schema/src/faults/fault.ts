import type { MessageParams, Path } from '@formwork/spec';
import type { Keywords } from '../schema/schema.ts';

/** Something wrong with a record, not yet in words. */
export interface Fault {
  path: Path;
  code: string;
  params?: MessageParams;
  /** The value is of another type, or another constant, than this schema is about. */
  isMismatch?: boolean;
}

const TYPE_CODES: Record<string, string> = {
  string: 'not_text',
  number: 'not_number',
  integer: 'not_integer',
  boolean: 'not_boolean',
  object: 'not_object',
  array: 'not_list',
};
const FORMAT_CODES: Record<string, string> = {
  email: 'not_email',
  uri: 'not_uri',
  url: 'not_url',
  date: 'not_date',
  time: 'not_time',
  'date-time': 'not_datetime',
};

type Wording = (keyword: never, value: unknown) => [code: string, params?: MessageParams];

/** The keywords that check a value by itself, most telling first. */
export const WORDINGS: Partial<Record<keyof Keywords, Wording>> = {
  const: (value: unknown) => ['not_constant', { value: JSON.stringify(value) }],
  enum: () => ['not_choice'],
  type: (type: string | string[]) => [TYPE_CODES[[type].flat().find((name) => name !== 'null') ?? ''] ?? 'not_allowed'],
  format: (format: string, value) =>
    format.endsWith('time') && /^(?:[\d-]{10}T)?\d\d:[\d:.]+$/.test(String(value))
      ? ['no_offset']
      : [FORMAT_CODES[format] ?? 'not_format', { format }],
  minLength: (count: number) => ['too_short', { count }],
  maxLength: (count: number) => ['too_long', { count }],
  pattern: (pattern: string) => ['no_match', { pattern }],
  minimum: (min: number) => ['too_low', { min }],
  maximum: (max: number) => ['too_high', { max }],
  exclusiveMinimum: (min: number) => ['not_above', { min }],
  exclusiveMaximum: (max: number) => ['not_below', { max }],
  multipleOf: (step: number) => ['not_multiple', { step }],
  minItems: (count: number) => ['too_few', { count }],
  maxItems: (count: number) => ['too_many', { count }],
  minProperties: (count: number) => ['too_few', { count }],
  maxProperties: (count: number) => ['too_many', { count }],
  uniqueItems: () => ['repeated_entry'],
  not: () => ['not_allowed'],
};
