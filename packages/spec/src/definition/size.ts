import type { Size } from '../tree.ts';

export const ANY_SIZE: Size = { min: 0, max: Infinity };

/** `"2"`, `"2+"` or `"3-"`. Zero reads as one: whether a field may be empty is for `required` to say. */
export function parseSize(written: unknown): Size | undefined {
  if (typeof written !== 'string' && typeof written !== 'number') return undefined;
  const [, digits, sign] = /^(\d{1,15}) ?([+-]?)$/.exec(String(written).trim()) ?? [];
  if (digits === undefined) return undefined;
  const count = Math.max(Number(digits), 1);
  return { min: sign === '-' ? 1 : count, max: sign === '+' ? Infinity : count };
}
