import { createTranslator } from '@formwork/spec';
import { outlineOf } from '@formwork/spec/inspect';
import { expect, test } from 'vitest';
import { ruleInWords } from './rule-in-words.ts';

const FIELDS = [
  { name: 'p', label: 'Price', type: 'number' },
  { name: 'km/h', type: 'number', label: 'Speed in km/h' },
  { name: 'ok', label: 'Deliver it', type: 'boolean' },
  { name: 'how', label: 'How?', type: 'enum', choices: [{ value: 'p', label: 'By post' }, 'a/b'] },
];

test.each([
  ['round(p * {km/h} / 2, 1) >= 3', 'round(Price × Speed in km/h ÷ 2, 1) ≥ 3'],
  ["how in ['p', 'a/b'] and ok = true", 'How? in [“By post”, “a/b”] and Deliver it = Yes'],
  ["gone != 'x * y'", "gone ≠ 'x * y'"],
])('%s reads with labels', (visibleWhen, expected) => {
  const outline = outlineOf([...FIELDS, { name: 'last', type: 'string', visibleWhen }]);
  expect(ruleInWords(outline, [4], 'visibleWhen', createTranslator('en', []))).toBe(expected);
});
