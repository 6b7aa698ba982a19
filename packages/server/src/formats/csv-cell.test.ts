import { expect, test } from 'vitest';
import { csvCell } from './csv-cell.ts';

test.each([
  ['x;=1+1', `"x;'=1+1"`],
  ['x\t@SUM(A1)', `"x\t'@SUM(A1)"`],
  ['x\r\n+1+1', `"x\r\n'+1+1"`],
  ['x; -1+1;＝2', `"x;' -1+1;'＝2"`],
  ['x;"=1+1', `"x;'""=1+1"`],
  ['x;-1\t+A1', `"x;'-1\t'+A1"`],
  ['=1;=2', `"'=1;'=2"`],
  [{ 'a;=1': ['b;=2'] }, `"{""a;'=1"":[""b;'=2""]}"`],
])('%j holds no formula under any separator', (value, written) => {
  expect(csvCell(value)).toBe(written);
});

test.each([
  [-1.5, '-1.5'],
  [[-1, -2], '"[-1,-2]"'],
  ['3;-4;-5,5', '"3;-4;-5,5"'],
  ['one; two\nthree', '"one; two\nthree"'],
  ['a=b, c-d, =e', '"a=b, c-d, =e"'],
  ['ada@example.org', 'ada@example.org'],
  [null, ''],
])('%j stays as it is', (value, written) => {
  expect(csvCell(value)).toBe(written);
});
