import { createRef } from 'react';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { box, button, mount } from '../testing/mount.tsx';

const person = [
  { name: 'name', type: 'string', required: true },
  { name: 'age', type: 'int', min: 18 },
  { name: 'pets', type: 'list', item: { type: 'object', fields: [{ name: 'kind', type: 'string' }] } },
];

test('a record may arrive late, and a new definition keeps the answers that fit', async () => {
  const form = await mount(person);
  await box('Name').fill('Typed');
  await form.rerender({ defaultValues: { name: 'Loaded', age: 30 } });
  await expect.element(box('Age')).toHaveValue('30');
  await form.rerender({
    defaultValues: { name: 'Loaded', age: 30 },
    definition: [{ name: 'town', type: 'string', default: 'Ayr' }, person[0]],
  });
  expect(await form.submit()).toEqual({ name: 'Typed', age: 30 });
});

test.each([{ type: 'password' }, { type: 'string', widget: 'password' }])(
  'what was typed as %o does not come into the open under a new definition',
  async (secret) => {
    const form = await mount([{ name: 'pin', ...secret }]);
    await page.getByLabelText('Pin', { exact: true }).fill('hunter2');
    await form.rerender({ definition: [{ name: 'pin', ...secret, hint: 'Yours' }] });
    expect(await form.submit()).toEqual({ pin: 'hunter2' });
    await form.rerender({ definition: [{ name: 'pin', type: 'string' }] });
    await expect.element(box('Pin')).toHaveValue('');
  },
);

test('nor does a password inside an object that becomes a JSON field', async () => {
  const form = await mount([{ name: 'login', type: 'object', fields: [{ name: 'pin', type: 'password' }] }]);
  await page.getByLabelText('Pin', { exact: true }).fill('hunter2');
  await form.rerender({ definition: [{ name: 'login', type: 'json', required: false }] });
  await expect.element(box('Login')).toHaveValue('');
});

test('what was typed in a row is laid over the rows of a record that arrives', async () => {
  const form = await mount([{ name: 'people', type: 'list', size: '1+', item: { type: 'object', fields: person } }]);
  await box('Name').fill('Typed');
  await form.rerender({
    defaultValues: {
      people: [
        { name: 'A', age: 21 },
        { name: 'B', age: 22 },
      ],
    },
  });
  expect(await form.submit()).toEqual({
    people: [
      { name: 'Typed', age: 21 },
      { name: 'B', age: 22 },
    ],
  });
});

test('another record starts on the first step', async () => {
  const fields = person.map((field) => ({ type: 'group', label: `About ${field.name}`, fields: [field] }));
  const form = await mount({ layout: 'pages', fields }, { defaultValues: { name: 'A' } });
  await button('Next').click();
  await expect.element(box('Age')).toBeVisible();
  await form.rerender({ defaultValues: { name: 'B' } });
  await expect.element(box('Name')).toHaveValue('B');
});

test('a typed number is written again in a new language', async () => {
  const form = await mount([{ name: 'n', type: 'number' }], { locale: 'de' });
  await box('N').fill('1,25');
  await form.rerender({ locale: 'en' });
  await expect.element(box('N')).toHaveValue('1.25');
});

test('a record given to reset outlasts a new definition', async () => {
  const ref = createRef();
  const form = await mount(person, { ref });
  ref.current.reset({ name: 'Ada', age: 36 });
  await form.rerender({ definition: person.toReversed() });
  expect(await form.submit()).toEqual({ name: 'Ada', age: 36 });
});
