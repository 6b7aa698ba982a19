import type { JsonObject } from '../../json/value.ts';
import type { Size } from '../../tree.ts';
import type { CheckContext, PropertyReader } from '../field-type.ts';

/** A pair of numeric properties. An absent end is infinite. */
export function readBounds(reader: PropertyReader, low: string, high: string): Size {
  const min = reader.number(low) ?? -Infinity;
  const max = reader.number(high) ?? Infinity;
  if (min > max) reader.refuse(high, `${high} must not be below ${low}`);
  return { min, max };
}

/** Reports a collection of the wrong size, and says whether the size is right. */
export function checkCount(count: number, size: Size, context: CheckContext): boolean {
  const max = Math.min(size.max, context.limits.entries);
  const min = context.partial ? 0 : size.min;
  if (count > max) context.refuse('too_many', { count: max });
  else if (count < min) context.refuse('too_few', { count: min });
  return count >= min && count <= max;
}

/** The finite ends of `bounds`, under JSON Schema's keywords for them. */
export function boundKeywords({ min, max }: Size, low: string, high: string): JsonObject {
  return { ...(Number.isFinite(min) && { [low]: min }), ...(Number.isFinite(max) && { [high]: max }) };
}
