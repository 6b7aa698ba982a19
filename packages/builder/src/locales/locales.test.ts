import { expect, test } from 'vitest';
import { en } from '../messages/en.ts';
import { en as rules } from '../rules/messages/en.ts';
import { ar } from './ar.ts';
import { de } from './de.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';

const placeholdersOf = (catalogue) =>
  Object.fromEntries(
    Object.entries(catalogue)
      .filter(([code]) => /^(?:builder|rules)_/.test(code))
      .map(([code, message]) => [code, new Set((message.other ?? message).match(/\{\w+\}/g))]),
  );

test.each(Object.entries({ fr, de, es, ar }))('%s has every message, and the form’s too', (language, plugin) => {
  expect(placeholdersOf(plugin.messages[language])).toEqual(placeholdersOf({ ...en, ...rules }));
  expect(plugin.messages[language]).toHaveProperty('submit');
});
