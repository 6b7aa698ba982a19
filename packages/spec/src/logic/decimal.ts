// Arithmetic on numbers as they are written: 0.1 is one tenth. Each result is the double nearest to the exact one.

/** Digits, and the power of ten that they are multiplied by. */
type Decimal = [digits: bigint, exponent: number];
export type Operation = (left: number, right: number) => number;

const QUOTIENT_DIGITS = 60;

function toDecimal(value: number): Decimal {
  const [mantissa = '', exponent = 0] = String(value).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

const toNumber = ([digits, exponent]: Decimal): number => Number(`${digits}e${exponent}`);
const shift = (digits: bigint, places: number): bigint => digits * 10n ** BigInt(places);

/** A fraction that fills a double, as a third does, was cut off and not written. */
const isCutOff = ([digits, exponent]: Decimal): boolean => exponent < -5 && (digits >= 1e15 || digits <= -1e15);

function operation(native: Operation, exact: (left: Decimal, right: Decimal) => Decimal): Operation {
  return (left, right) => {
    const rough = native(left, right);
    if (![left, right, rough].every(Number.isFinite) || [left, right, rough].every(Number.isSafeInteger)) return rough;
    const operands = [toDecimal(left), toDecimal(right)] as const;
    const result = toNumber(exact(...operands));
    if (!operands.some(isCutOff)) return result;
    // Three thirds make one, not 0.9999999999999999.
    const short = Number(result.toPrecision(12));
    return short === Number(result.toPrecision(15)) ? short : result;
  };
}

function aligned(combine: (left: bigint, right: bigint) => bigint): (left: Decimal, right: Decimal) => Decimal {
  return ([left, leftExponent], [right, rightExponent]) => {
    const exponent = Math.min(leftExponent, rightExponent);
    return [combine(shift(left, leftExponent - exponent), shift(right, rightExponent - exponent)), exponent];
  };
}

export const add: Operation = operation(
  (a, b) => a + b,
  aligned((a, b) => a + b),
);

export const ARITHMETIC = {
  '+': add,
  '-': (a, b) => add(a, -b),
  '*': operation(
    (a, b) => a * b,
    ([a, x], [b, y]) => [a * b, x + y],
  ),
  '/': operation(
    (a, b) => a / b,
    ([a, x], [b, y]) => [shift(a, QUOTIENT_DIGITS) / b, x - y - QUOTIENT_DIGITS],
  ),
  '%': operation(
    (a, b) => a % b,
    aligned((a, b) => a % b),
  ),
} satisfies Record<string, Operation>;

/** Halves round away from zero. Negative `places` round to tens, hundreds and so on. */
export function round(value: number, places = 0): number {
  const [digits, exponent] = toDecimal(Math.abs(value));
  const dropped = -places - exponent;
  if (dropped <= 0) return value;
  // No double has this many digits.
  if (dropped > 30) return 0;
  return Math.sign(value) * toNumber([(digits + shift(5n, dropped - 1)) / shift(1n, dropped), -places]) + 0;
}
