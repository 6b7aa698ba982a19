import { isArray } from '../../json/value.ts';
import type { Size } from '../../tree.ts';
import { checkCount } from './bounds.ts';
import type { CheckContext } from '../field-type.ts';

/** Command-line clients write a list as JSON, as `[a,b]` or as `a,b`. */
function split(text: string): unknown {
  const isBracketed = text.startsWith('[') && text.endsWith(']');
  try {
    if (isBracketed) return JSON.parse(text);
  } catch {
    return text.slice(1, -1).split(',');
  }
  return text.split(',');
}

/** Checks a list of distinct entries. `recognize` gives an entry's clean value, and `code` refuses the others. */
export function checkSeveral<Value extends string | number | boolean>(
  input: unknown,
  size: Size,
  recognize: (entry: unknown) => Value | undefined,
  code: string,
  context: CheckContext,
): Value[] | undefined {
  const entries = typeof input === 'string' ? split(input) : input;
  if (!isArray(entries)) return context.refuse('not_list');
  if (!checkCount(entries.length, size, context)) return undefined;
  const values = new Set<Value>();
  for (const entry of entries) {
    const value = recognize(entry);
    if (value === undefined) return context.refuse(code);
    if (values.has(value)) return context.refuse('repeated_choice', { value: String(value) });
    values.add(value);
  }
  return [...values];
}
