import { parseDefinition } from '@formwork/spec';
import { labelFromName, outlineOf } from '@formwork/spec/inspect';
import { expect, test } from 'vitest';
import { languagesOf, missingTexts, setText, textsOf } from './index.ts';
import { frozen, int } from './testing/edit.ts';

const form = frozen({
  title: { en: 'Pets', de: 'Tiere' },
  fields: [
    { name: 'pet_kind', type: 'enum', choices: ['cat', { value: 2, label: 'Dog' }], messages: { required: 'Pick' } },
    int('n', { label: 'N', hint: 'Many', checks: '[{"rule": "this > 0", "message": "More"}]' }),
  ],
});

test('lists every text, and what a language lacks', () => {
  const texts = textsOf(form);
  expect(languagesOf(texts)).toEqual(['en', 'de']);
  expect(missingTexts(texts, 'en', 'en')).toEqual([]);
  expect(missingTexts(texts, 'de', 'en').map(({ text }) => text)).toEqual([
    'Pet kind',
    'cat',
    'Dog',
    'Pick',
    'N',
    'Many',
    'More',
  ]);
});

test('translating each text keeps the first language, and every value', () => {
  const next = textsOf(form).reduce((definition, { path }) => setText(definition, path, 'FR', 'fr', 'en'), form);
  expect(outlineOf(next).issues).toEqual([]);
  expect(textsOf(next).map(({ text }) => text)).toEqual(
    textsOf(form).map(({ text }) => ({ ...(text.en ? text : { en: text }), fr: 'FR' })),
  );
  expect(next.fields[0].choices.map(({ value }) => value)).toEqual(['cat', 2]);
});

test('plain text stays plain, and empty text removes only its language', () => {
  const hint = ['fields', 1, 'hint'];
  expect(setText(form, hint, 'Few', 'en').fields[1].hint).toBe('Few');
  expect(setText(form, hint, '', 'en').fields[1]).not.toHaveProperty('hint');
  expect(setText(form, hint, '', 'de', 'en')).toBe(form);
  expect(setText(form, ['title'], '', 'de', 'en').title).toEqual({ en: 'Pets' });
});

test.each(['date_of_birth', 'firstName', 'dateOfBirth', 'homeURL', '_'])('%s reads as the form shows it', (name) => {
  expect(labelFromName(name)).toBe(parseDefinition([int(name)]).root.scope.fields[0].label);
});
