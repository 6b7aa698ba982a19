import { plainText } from '../json/plain-text.ts';
import { isRecord, setOwn } from '../json/value.ts';
import type { Size } from '../tree.ts';
import { boundKeywords, checkCount } from './helpers/bounds.ts';
import { defineFieldType } from './field-type.ts';

export const mapping = defineFieldType<Record<string, string>, { size: Size }>({
  name: 'mapping',
  ownsSize: true,
  read: (reader) => ({ size: reader.size() }),
  check(input, { size }, context) {
    if (!isRecord(input)) return context.refuse('not_object');
    const pairs = Object.entries(input);
    if (!checkCount(pairs.length, size, context)) return undefined;
    const clean: Record<string, string> = {};
    for (const [key, value] of pairs) {
      if (key === '') context.refuse('blank_key', {}, [key]);
      else if (typeof value === 'string') setOwn(clean, key, value);
      else context.refuse('pair_not_text', { key }, [key]);
    }
    return clean;
  },
  jsonSchema: ({ size }) => ({
    type: 'object',
    propertyNames: { minLength: 1 },
    additionalProperties: { type: 'string' },
    ...boundKeywords(size, 'minProperties', 'maxProperties'),
  }),
  toEntries: (value) =>
    isRecord(value) ? Object.entries(value).map(([key, text]) => [key, plainText(text)]) : undefined,
});
