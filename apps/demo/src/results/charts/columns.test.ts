import { expect, test } from 'vitest';
import { axisTop, columnsOfHistogram, columnsOverTime } from './columns.ts';

const pairs = (columns) => columns.map(({ name, count }) => [name, count]);

test.each([
  ['2030-01-10', 'day', 10, 'Jan 1, 2030'],
  ['2030-06-02', 'week', 22, 'Week of Dec 31, 2029'],
  ['2032-01-31', 'month', 25, 'Jan 2030'],
  ['2040-05-05', 'year', 11, '2030'],
])('answers from 2030-01-01 to %s are shown by %s, quiet ones too', (last, unit, length, name) => {
  const shown = columnsOverTime([
    { day: '2030-01-01', count: 2 },
    { day: last, count: 3 },
  ]);
  expect([shown.unit, shown.columns[0].name]).toEqual([unit, name]);
  expect(shown.columns.map(({ count }) => count)).toEqual([2, ...Array(length - 2).fill(0), 3]);
});

test('a bin is named by the values that it holds', () => {
  const numbers = (from, to) => ({ scale: 'number', bins: [{ from, to, count: 4 }] });
  const marks = [1, 2, 3].map((value) => ({ value, label: String(value) }));
  expect(pairs(columnsOfHistogram(numbers(0.1, 0.2), false, []))).toEqual([['0.1 to under 0.2', 4]]);
  expect(pairs(columnsOfHistogram(numbers(10, 15), true, []))).toEqual([['10 to 14', 4]]);
  expect(pairs(columnsOfHistogram(numbers(2, 3), true, marks))).toEqual([
    ['1', 0],
    ['2', 4],
    ['3', 0],
  ]);
  // A mark from before the scale was shortened.
  expect(pairs(columnsOfHistogram(numbers(9, 10), true, marks))).toEqual([['9', 4]]);
  const years = { scale: 'date', unit: 'year', bins: [{ from: '1990-01-01', to: '1995-01-01', count: 1 }] };
  expect(pairs(columnsOfHistogram(years, false, []))).toEqual([['1990 to 1994', 1]]);
});

test('an axis ends at a round number with a whole half', () => {
  expect([0, 1, 3, 5, 21, 100, 4321].map(axisTop)).toEqual([2, 2, 4, 6, 30, 100, 5000]);
});
