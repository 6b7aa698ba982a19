import { expect, test } from 'vitest';
import { createTranslator } from '../messages/translator.ts';
import { fieldTypes } from './descriptions.ts';
import { time } from './time.ts';

test.each([
  ['14:30:00', /^2:30\sPM$/],
  ['14:30:05+02:00', /^2:30:05\sPM UTC\+02:00$/],
  ['noon', /^noon$/],
])('%s reads as %s', (value, text) => {
  expect(time.toText(value, {}, createTranslator())).toMatch(text);
});

test('a plugin’s time wins, and inherits nothing', () => {
  const own = { name: 'time', check: Number };
  expect(fieldTypes([{ types: [own] }]).get('time')).toBe(own);
});
