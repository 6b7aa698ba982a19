import { fromJsonSchema } from '@formwork/json-schema';
import { parseDefinition } from '@formwork/spec';
import { expect, test } from 'vitest';
import { prefillFrom } from './prefill.ts';

const spec = parseDefinition([
  { name: 'a.b', type: 'string' },
  { name: 'member', type: 'boolean' },
  { name: 'size', type: 'enum', choices: [1, 2] },
  { name: 'heard', type: 'enum', choices: ['Radio'], other: true },
  { name: 'days', type: 'choices', choices: ['Mon', 'Tue', 'Sat, Sun'] },
  { name: 'tags', type: 'string', size: '3-' },
  {
    name: 'guests',
    type: 'list',
    item: {
      type: 'object',
      fields: [
        { name: 'name', type: 'string' },
        { name: 'pin', type: 'password' },
      ],
    },
  },
  { name: 'code', type: 'string', widget: 'password' },
  { name: 'card', type: 'string', autocomplete: 'cc-number' },
  { name: 'photo', type: 'file' },
  { name: 'signed', type: 'signature' },
  { name: 'agreed', type: 'consent', label: 'I agree' },
]);

test.each([
  ['a.b=x', { 'a.b': 'x' }],
  ['member=OFF', { member: false }],
  ['size=2&heard=A+friend', { size: 2, heard: 'A friend' }],
  ['days=Mon,Tue,Never&days=Sat,+Sun&days=Mon', { days: ['Mon', 'Tue', 'Sat, Sun'] }],
  ['tags[]=a&tags[]=b&tags[]=c&tags[]=d', { tags: ['a', 'b', 'c'] }],
  ['guests[1][name]=Bo&guests.0.name=Ada&guests.0.pin=1', { guests: [{ name: 'Ada' }, { name: 'Bo' }] }],
  ['member=perhaps&size=3&a.b=', {}],
  ['code=1&card=1&photo={"id":"1"}&photo.id=1&signed=x&agreed=true', {}],
  ['guests={"pin":"1"}&guests.99999999.name=x&guests.length=9&__proto__.x=1&constructor=1&utm=1', {}],
])('?%s', (search, prefill) => {
  expect(prefillFrom(search, spec)).toEqual(prefill);
});

test('a JSON Schema’s files and passwords are never filled in', () => {
  const properties = Object.fromEntries(
    ['data-url', 'password', 'email'].map((format) => [format, { type: 'string', format }]),
  );
  const search = 'data-url=data:text/plain;base64,AA==&password=1&email=a@b.c';
  expect(prefillFrom(search, fromJsonSchema({ type: 'object', properties }))).toEqual({ email: 'a@b.c' });
});
