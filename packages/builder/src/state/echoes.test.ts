import { expect, test, vi } from 'vitest';
import { Echoes } from './echoes.ts';

const [a, b, c] = [1, 2, 3].map((n) => ({ n, title: 'x' }));

function after(...sent) {
  const echoes = new Echoes(a);
  for (const value of sent) echoes.expect(value);
  return (value) => echoes.isExternalChange(value, sent.at(-1) ?? a);
}

test('changes that come back late, joined, copied or with their keys in another order are no news', () => {
  expect([{ ...a }, { ...b }, { title: 'x', n: 3 }].map(after(b, c))).toEqual([false, false, false]);
  expect([c].map(after(b, c))).toEqual([false]);
});

test('an earlier value is news once the host has caught up', () => {
  expect([b, c, b].map(after(b, c))).toEqual([false, false, true]);
  expect([{ title: 'x', n: 1 }].map(after())).toEqual([true]);
});

test('a change that was undone before the host took it is not waited for for ever', () => {
  vi.useFakeTimers();
  const isExternalChange = after(b, a);
  vi.advanceTimersByTime(60_000);
  expect(isExternalChange(b)).toBe(true);
  vi.useRealTimers();
});
