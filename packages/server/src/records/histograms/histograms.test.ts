import { parseDefinition } from '@formwork/spec';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DateHistogram } from './dates.ts';
import { Histograms } from './histograms.ts';
import { NumberHistogram } from './numbers.ts';

function resultOf(histogram, values) {
  for (const value of values) histogram.add(value);
  return histogram.result();
}
const times = (length, make) => Array.from({ length }, (_, n) => make(n));
const recounted = (bins, values) =>
  bins.map(({ from, to }) => values.filter((value) => value >= from && value < to).length);

test.each([
  ['one value', [7, 7], 1],
  ['one fraction', [-0.25], 0.01],
  ['a round large value', [1e21], 1e19],
  ['a scale of 0 to 10', times(11, (n) => n), 1],
  ['percentages', times(101, (n) => n), 5],
  ['tenths', times(11, (n) => n / 10), 0.1],
  ['a range that keeps growing, on both sides', times(9000, (n) => ((n % 2 ? -n : n) * n) / 1000), 10_000],
  ['close values, then a far one', [...times(3000, (n) => 1 + n / 1e6), 950], 50],
  ['the smallest and a large one', [5e-324, 1e300], 5e298],
])('the bins of %s are round, and hold just what they say', (_, values, width) => {
  const { bins, count, min, max } = resultOf(new NumberHistogram(), values);
  expect([count, min, max]).toEqual([values.length, Math.min(...values), Math.max(...values)]);
  expect((bins[0].to - bins[0].from) / width).toBeCloseTo(1);
  expect(bins.map((bin) => bin.count)).toEqual(recounted(bins, values));
  expect(bins.reduce((sum, bin) => sum + bin.count, 0)).toBe(count);
});

test('sums are exact', () => {
  expect(
    resultOf(
      new NumberHistogram(),
      times(5000, (n) => (n + 1) / 100),
    ),
  ).toMatchObject({ sum: 125_025, mean: 25.005 });
  expect(resultOf(new NumberHistogram(), [1e20, 0.3, -1e20])).toMatchObject({ sum: 0.3, mean: 0.1 });
  expect(resultOf(new NumberHistogram(), [1.5e308, 1.5e308]).mean).toBe(1.5e308);
});

test.each([
  [31, 1, 'day', '1969-12-02'],
  [100, 1, 'week', '1969-12-01'],
  [1020, 1, 'month', '1969-12-01'],
  [3000, 1, 'year', '1969-01-01'],
  [3000, 40, 'year', '1960-01-01'],
])('%i days, %i apart, are binned by %s', (length, step, unit, from) => {
  const days = times(length, (n) => n * step - 30);
  const result = resultOf(new DateHistogram(), days);
  expect([result.unit, result.min, result.bins[0].from]).toEqual([unit, '1969-12-02', from]);
  const texts = days.map((day) => new Date(day * 86_400_000).toISOString().slice(0, 10));
  expect(result.bins.map(({ count }) => count)).toEqual(recounted(result.bins, texts));
  expect(result.bins.reduce((sum, bin) => sum + bin.count, 0)).toBe(length);
});

test('other requests get their turns in the middle of one record', async () => {
  let [now, turns] = [0, 0];
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now++);
  onTestFinished(() => clock.mockRestore());
  let waiting = setImmediate(function turn() {
    turns++;
    waiting = setImmediate(turn);
  });
  const histograms = new Histograms(parseDefinition([{ name: 'sizes', type: 'number', size: '1+' }]));
  await histograms.add([times(200, (n) => n)]);
  clearImmediate(waiting);
  expect(turns).toBeGreaterThan(10);
  expect([...histograms.entries()]).toMatchObject([['sizes', { count: 200, sum: 19_900 }]]);
});
