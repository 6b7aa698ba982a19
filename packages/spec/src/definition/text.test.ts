import { expect, test } from 'vitest';
import { labelFromName } from './text.ts';

test.each([
  ['date_of_birth', 'Date of birth'],
  ['dateOfBirth', 'Date of birth'],
  ['isItOnOrOff', 'Is it on or off'],
  ['homeURL', 'Home URL'],
  ['größeInÄpfeln', 'Größe in äpfeln'],
  ['_', '_'],
])('%s reads as “%s”', (name, label) => {
  expect(labelFromName(name)).toBe(label);
});
