const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export const isDecimal = (text: string): boolean => DECIMAL.test(text);

function significantDigits(text: string): string {
  const digits = text.replace(/e.*|\D/gi, '').replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

/** Whether a double holds every digit of this decimal text. */
export function fitsDouble(text: string): boolean {
  const digits = significantDigits(text);
  if (!digits) return true;
  const number = Number(text);
  if (!Number.isFinite(number) || digits.length > 100) return false;
  return [String(number), number.toPrecision(digits.length)].some((kept) => significantDigits(kept) === digits);
}

export const TOO_MANY_DIGITS = 'A number has more digits than can be kept';

/** The nearest double. JSON has no infinity, so the largest stands in for it. */
export const nearestDouble = (text: string): number =>
  Math.max(-Number.MAX_VALUE, Math.min(Number(text), Number.MAX_VALUE));
