import { expect, test } from 'vitest';
import { en as jsonSchema } from '../../../json-schema/src/messages.ts';
import { en as maps } from '../../../maps/src/messages.ts';
import { en as sparql } from '../../../sparql/src/messages.ts';
import { en as spec } from '../../../spec/src/messages/en.ts';
import { translatorOf } from '../form/setup/use-translator.ts';
import { en as react } from '../messages/en.ts';
import { en as files } from '../messages/files.ts';
import { ar } from './ar.ts';
import { de } from './de.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';

const placeholdersOf = (catalogue) =>
  Object.fromEntries(
    Object.entries(catalogue).map(([code, message]) => [code, new Set((message.other ?? message).match(/\{\w+\}/g))]),
  );

test.each(Object.entries({ fr, de, es, ar }))('%s has every message, with its placeholders', (language, plugin) => {
  expect(placeholdersOf(plugin.messages[language])).toEqual(
    placeholdersOf({ ...spec, ...react, ...files, ...maps, ...sparql, ...jsonSchema }),
  );
});

test('plurals and numbers follow the language', () => {
  const say = (locale, code, params) =>
    translatorOf({ locale, plugins: [fr, de, ar] }).message(code, { label: 'X', ...params });
  expect([1, 2, 3, 11].map((count) => say('ar', 'too_short', { count }).split(' ').slice(2, -2).join(' '))).toEqual([
    'حرفًا واحدًا',
    'حرفين',
    '3 أحرف',
    '11 حرفًا',
  ]);
  expect(say('fr', 'summary_title', { count: 0 })).toBe('Il y a 0 point à corriger');
  expect(say('de', 'too_low', { min: 12_345.5 })).toBe('X muss mindestens 12.345,5 sein');
  expect(say('en', 'required', { label: 'Where?' })).toBe('“Where?” is required');
});
