// Numbers count as they are written: 0.1 and 0.2 make 0.3, which is in the bin that starts at 0.3.

/** Digits, and the power of ten that they are multiplied by. */
type Decimal = [digits: bigint, exponent: number];

const MAX_BINS = 20;
/** Past this many different values, they are filed into cells. */
const MAX_WAITING = 1000;
/** The range is always a hundred cells or more, so that any bin is made of whole ones. */
const CELL_DIGITS = 2;
const QUOTIENT_DIGITS = 40;

function toDecimal(value: number): Decimal {
  const [mantissa = '', exponent = 0] = String(value).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** JSON has no infinity. */
const toNumber = ([digits, exponent]: Decimal): number =>
  Math.max(-Number.MAX_VALUE, Math.min(Number(`${digits}e${exponent}`), Number.MAX_VALUE));

const floorDivide = (value: bigint, by: bigint): bigint => value / by - (value % by < 0n ? 1n : 0n);

/** How many whole units of a power of ten there are in a number. */
function inUnits([digits, exponent]: Decimal, unit: number): bigint {
  const factor = 10n ** BigInt(Math.abs(exponent - unit));
  return exponent >= unit ? digits * factor : floorDivide(digits, factor);
}

function add(left: Decimal, right: Decimal): Decimal {
  const unit = Math.min(left[1], right[1]);
  return [inUnits(left, unit) + inUnits(right, unit), unit];
}

export function increase<Key>(counts: Map<Key, number>, key: Key, by = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + by);
}

/** 1, 2, 5, 10, 20 and so on: the first that `fits`. */
export function roundWidth(fits: (width: number) => boolean): number {
  for (let power = 1; ; power *= 10) for (const step of [1, 2, 5]) if (fits(step * power)) return step * power;
}

/** Takes any number of values in one pass and in bounded memory, and is exact. */
export class NumberHistogram {
  readonly #waiting = new Map<number, number>();
  #cells = new Map<bigint, number>();
  /** A cell is ten to this power wide. It only grows, as the range does. */
  #unit = -Infinity;
  /** Its exponent is that of the finest digit in any value, and 0 at most. */
  #sum: Decimal = [0n, 0];
  #count = 0;
  #min = Infinity;
  #max = -Infinity;

  add(value: number): void {
    this.#count++;
    this.#min = Math.min(this.#min, value);
    this.#max = Math.max(this.#max, value);
    increase(this.#waiting, value);
    if (this.#waiting.size > MAX_WAITING) this.#file();
  }

  #file(): void {
    const [range, exponent] = add(toDecimal(this.#max), toDecimal(-this.#min));
    const unit = Math.max(this.#unit, String(range).length - 1 + exponent - CELL_DIGITS);
    if (unit !== this.#unit) {
      const finer = this.#cells;
      this.#cells = new Map();
      for (const [cell, count] of finer) increase(this.#cells, inUnits([cell, this.#unit], unit), count);
      this.#unit = unit;
    }
    for (const [value, count] of this.#waiting) {
      const decimal = toDecimal(value);
      increase(this.#cells, inUnits(decimal, unit), count);
      this.#sum = add(this.#sum, [decimal[0] * BigInt(count), decimal[1]]);
    }
    this.#waiting.clear();
  }

  result(): object {
    this.#file();
    const [count, min, max, [sum, finest]] = [this.#count, this.#min, this.#max, this.#sum];
    // No bin is finer than the values are, so whole numbers get whole bins.
    const unit = Math.max(this.#unit, finest);
    const binOf = (value: Decimal, width: number): bigint => floorDivide(inUnits(value, unit), BigInt(width));
    const [least, greatest] = [toDecimal(min), toDecimal(max)];
    const width = roundWidth((tried) => binOf(greatest, tried) - binOf(least, tried) <= MAX_BINS);
    const first = binOf(least, width);
    const counts = new Map<number, number>();
    for (const [cell, held] of this.#cells) increase(counts, Number(binOf([cell, this.#unit], width) - first), held);
    const edge = (index: number): number => toNumber([(first + BigInt(index)) * BigInt(width), unit]);
    const bins = Array.from({ length: Number(binOf(greatest, width) - first) + 1 }, (_, index) => ({
      from: edge(index),
      to: edge(index + 1),
      count: counts.get(index) ?? 0,
    }));
    const mean = toNumber([(sum * 10n ** BigInt(QUOTIENT_DIGITS)) / BigInt(count), finest - QUOTIENT_DIGITS]);
    return { scale: 'number', count, min, max, mean, sum: toNumber(this.#sum), bins };
  }
}
