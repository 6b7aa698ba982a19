import { decode } from './decode.ts';
import { JsonError } from './error.ts';
import { type MayRound, parse } from './parse.ts';

/** A mistake's place, or a number that would be rounded, can only be found by parsing again, slowly. */
const MAX_LOCATED_LENGTH = 200_000;
const MAY_LOSE_DIGITS = /[\d.]{16}|\de[+-]?\d{3}/i;

/** `readJson`, for a text of which only a part may be rounded. */
export function readJsonRounding(input: string | Uint8Array, strict: boolean, mayRound: MayRound): unknown {
  const text = (typeof input === 'string' ? input : decode(input)).replace(/^\uFEFF+/, '');
  if (!text.trim()) throw new JsonError('The text is empty, so there is no JSON', 1, 1);
  try {
    const value: unknown = JSON.parse(text);
    if (!MAY_LOSE_DIGITS.test(text)) return value;
  } catch (error) {
    if (strict && text.length > MAX_LOCATED_LENGTH) throw error;
  }
  return parse(text.replace(/\r\n?/g, '\n'), strict, mayRound);
}

/**
 * Reads JSON as people write and save it: comments, trailing commas, unquoted keys and the usual encodings.
 * With `strict`, only the encodings are forgiven. A number with more digits than a double keeps is refused, unless
 * `round` is set. Throws a `SyntaxError`: a `JsonError` where there is a place.
 */
export function readJson(
  input: string | Uint8Array,
  { strict = false, round = false }: { strict?: boolean; round?: boolean } = {},
): unknown {
  return readJsonRounding(input, strict, () => round);
}
