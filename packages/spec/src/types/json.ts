import { JsonError } from '../json/error.ts';
import { plainText } from '../json/plain-text.ts';
import { readJson } from '../json/read.ts';
import { isArray, isRecord, type Json, type JsonObject, setOwn } from '../json/value.ts';
import { type CheckContext, defineFieldType } from './field-type.ts';

/** A copy of any JSON value, within the limits. */
export function copyJson(input: unknown, context: CheckContext, depth = 1): Json | undefined {
  if (input === null || typeof input === 'string' || typeof input === 'boolean') return input;
  if (typeof input === 'number' && Number.isFinite(input)) return input;
  if (!isArray(input) && !isRecord(input)) return context.refuse('not_json');

  const { limits } = context;
  const count = isArray(input) ? input.length : Object.keys(input).length;
  if (depth > limits.depth) return context.refuse('too_deep', { max: limits.depth });
  if (count > limits.entries) return context.refuse('too_many', { count: limits.entries });

  if (isArray(input)) {
    const entries: Json[] = [];
    for (const entry of input) {
      const copy = copyJson(entry, context, depth + 1);
      if (copy === undefined) return undefined;
      entries.push(copy);
    }
    return entries;
  }
  const record: JsonObject = {};
  for (const [key, entry] of Object.entries(input)) {
    if (entry === undefined) continue;
    const copy = copyJson(entry, context, depth + 1);
    if (copy === undefined) return undefined;
    setOwn(record, key, copy);
  }
  return record;
}

export const json = defineFieldType<Json>({
  name: 'json',
  check(input, _options, context) {
    if (typeof input !== 'string') return copyJson(input, context);
    // Text that is still text here either has a mistake or spells a bare string.
    try {
      readJson(input, { strict: true });
    } catch (error) {
      if (error instanceof JsonError) return context.refuse('json_syntax', { line: error.line, column: error.column });
    }
    return context.refuse('not_json');
  },
  jsonSchema: () => ({ not: { type: 'string' } }),
  display: 'code',
  toText: (value) => plainText(value, 2),
});
