import { plainText } from '../json/plain-text.ts';
import type { JsonObject } from '../json/value.ts';
import type { Size } from '../tree.ts';
import { boundKeywords, readBounds } from './helpers/bounds.ts';
import { type CheckContext, defineFieldType, type FieldType, type PropertyReader } from './field-type.ts';

export const LENGTH_PARAMETERS = [
  { name: 'minLength', label: 'Fewest characters', type: 'number' },
  { name: 'maxLength', label: 'Most characters', type: 'number' },
] as const;

export function readLength(reader: PropertyReader): Size {
  const length = readBounds(reader, 'minLength', 'maxLength');
  for (const [name, bound] of Object.entries({ minLength: length.min, maxLength: length.max })) {
    if (Number.isFinite(bound) && !(Number.isInteger(bound) && bound >= 0)) {
      reader.refuse(name, `${name} must be a whole number, 0 or more`);
    }
  }
  return length;
}

export function checkText(input: unknown, { min, max }: Size, context: CheckContext): string | undefined {
  if (typeof input !== 'string') return context.refuse('not_text');
  // A code point is one or two UTF-16 units, so most text needs no counting.
  if (input.length <= max && input.length >= min * 2) return input;
  const count = input.replace(/[\u{10000}-\u{10FFFF}]/gu, '.').length;
  if (count < min) return context.refuse('too_short', { count: min });
  return count > max ? context.refuse('too_long', { count: max }) : input;
}

export const textSchema = (length: Size): JsonObject => ({
  type: 'string',
  ...boundKeywords(length, 'minLength', 'maxLength'),
});

/** A type whose value is text within a length, with a further rule if `refine` is given. */
export function defineTextType(
  type: FieldType<string, Size>,
  refine?: (text: string, context: CheckContext) => string | undefined,
): FieldType<string, Size> {
  return defineFieldType<string, Size>({
    input: 'verbatim',
    read: readLength,
    jsonSchema: textSchema,
    toText: (value) => plainText(value),
    check: refine
      ? (input, length, context) => {
          const text = checkText(input, length, context);
          return text === undefined ? undefined : refine(text, context);
        }
      : checkText,
    ...type,
    parameters: [...LENGTH_PARAMETERS, ...(type.parameters ?? [])],
  });
}

export const string = defineTextType({ name: 'string', allowsBlank: true });

export const text = defineTextType({ name: 'text', allowsBlank: true });

export const password = defineTextType({
  name: 'password',
  allowsBlank: true,
  secret: true,
  jsonSchema: (length) => ({ ...textSchema(length), writeOnly: true }),
});
