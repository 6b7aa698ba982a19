import { expect, test } from 'vitest';
import { findFormulas, formulaFunctions, parseFormula, printFormula } from '../formula.ts';

test('a formula comes with its places, and a mistake with its index', () => {
  expect(parseFormula(' a+{b c}')).toMatchObject({ ok: true, formula: { rest: [['+', { start: 3, end: 8 }]] } });
  expect(parseFormula('a & b')).toEqual({ ok: false, at: 2, message: expect.stringContaining('“and”') });
});

test('a text gives its formulas, but not those in code or after a mistake', () => {
  const text = '`{{a}}` {{ b+1 }} {{c +}} {{d}}';
  const found = findFormulas(text).map(({ formula, start, end }) => [printFormula(formula), text.slice(start, end)]);
  expect(found).toEqual([['b + 1', '{{ b+1 }}']]);
});

test('a function says how many values it takes', () => {
  expect(formulaFunctions().get('round')).toEqual({ min: 1, max: 2 });
});
