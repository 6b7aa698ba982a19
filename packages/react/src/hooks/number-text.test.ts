import { expect, test } from 'vitest';
import { readNumber } from './number-text.ts';

test.each([
  ['en', '1,234.5', 1234.5],
  ['en', '1,234,567', 1_234_567],
  ['en', '1.234', 1.234],
  ['en-IN', '12,34,567', 1_234_567],
  ['en', '－１２．５', -12.5],
  ['fr', '1\u202F234,5', 1234.5],
  ['fr', '1,234', 1.234],
  ['fr', '2.1', 2.1],
  ['de', '1.234,5', 1234.5],
  ['de', '0.125', 0.125],
  ['de-CH', '1’234.5', 1234.5],
  ['ar-EG', '١٢٫٥', 12.5],
  ['en', '9007199254740993', '9007199254740993'],
  ['en', '12 apples', '12 apples'],
])('in %s, %s is %j', (locale, text, value) => {
  expect(readNumber(text, locale)).toEqual({ value });
});

test.each([
  ['en', '1,234', 'ambiguous_number'],
  ['de', '1.234', 'ambiguous_number'],
  ['en', '2,1', 'decimal_mark'],
])('in %s, %s is not guessed at', (locale, text, code) => {
  expect(readNumber(text, locale).problem.code).toBe(code);
});
