import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { box, button, errors, labelled, mount } from '../../../react/src/testing/mount.tsx';
import { fromJsonSchema } from '../index.ts';

const object = (properties, more) => ({ type: 'object', properties, ...more });
const text = { type: 'string' };
const when = (key, value, then, otherwise) => ({
  if: { properties: { [key]: { const: value } } },
  then,
  ...(otherwise && { else: otherwise }),
});
const asks = (key) => ({ properties: { [key]: text }, required: [key] });
const labels = () => Array.from(document.querySelectorAll('label'), (label) => label.textContent);
const show = (schema, defaultValues, ui) => mount(fromJsonSchema(schema, ui), { defaultValues });

test('a property that only the branches describe can reach each of them', async () => {
  const otherwise = { properties: { k: { enum: ['b', 'c'] }, y: text } };
  const schema = { required: ['k'], ...when('k', 'a', { properties: { k: { const: 'a' } } }, otherwise) };
  const form = await show(schema, { k: 'b', y: '1' });
  expect(labels()).toEqual(['a', 'b', 'c', 'Y']);
  expect(await form.submit()).toEqual({ k: 'b', y: '1' });
  await labelled('a').click();
  expect(await form.submit()).toEqual({ k: 'a' });
});

test('neither branch shows before the deciding answer, which is asked for in their place', async () => {
  const form = await show(object({ pet: { enum: ['cat', 'dog'] } }, when('pet', 'cat', asks('lives'), asks('breed'))));
  expect(labels()).toEqual(['cat', 'dog']);
  await form.press();
  await expect.poll(errors).toEqual(['Pet is required']);
  await labelled('dog').click();
  await box('Breed').fill('Pug');
  expect(await form.submit()).toEqual({ pet: 'dog', breed: 'Pug' });
});

test('a loaded answer to a branch shows without the deciding one', async () => {
  const form = await show(object({ pet: { enum: ['cat', 'dog'] } }, when('pet', 'cat', asks('lives'))), { lives: '9' });
  await expect.element(box('Lives')).toHaveValue('9');
  expect(await form.submit()).toEqual({ lives: '9' });
});

test('a box that is not ticked decides too', async () => {
  const form = await show(object({ gift: { type: 'boolean' } }, when('gift', true, asks('note'))));
  expect(labels()).toEqual(['Gift']);
  expect(await form.submit()).toEqual({ gift: false });
  await labelled('Gift').click();
  await expect.element(box('Note')).toBeVisible();
});

test('a branch narrows the choices of a property that is shown', async () => {
  const cities = (...names) => ({ properties: { city: { enum: names } } });
  const form = await show(
    object(
      { country: { enum: ['FR', 'DE'] }, city: { enum: ['Paris', 'Bonn', 'Ulm'] } },
      when('country', 'FR', cities('Paris'), cities('Bonn', 'Ulm')),
    ),
  );
  expect(labels()).toEqual(['FR', 'DE', 'Paris', 'Bonn', 'Ulm']);
  await labelled('DE').click();
  await expect.poll(labels).toEqual(['FR', 'DE', 'Bonn', 'Ulm']);
  await labelled('Ulm').click();
  await labelled('FR').click();
  await expect.poll(labels).toEqual(['FR', 'DE', 'Paris', 'Ulm']);
  await labelled('Paris').click();
  expect(await form.submit()).toEqual({ country: 'FR', city: 'Paris' });
});

test('a map keeps its empty key while the value is edited', async () => {
  const form = await show(object({ map: { additionalProperties: text } }), { map: { '': 'x' } });
  await box('Value').fill('y');
  expect(await form.submit()).toEqual({ map: { '': 'y' } });
});

test('a tag is asked once, a decimal loses no digits, null asks nothing, and any value gets a plain box', async () => {
  const pet = (kind) => object({ kind: { const: kind, default: kind, enum: [kind] } }, { title: kind });
  const form = await show(
    object(
      {
        pet: { oneOf: [pet('cat'), pet('dog')], discriminator: { propertyName: 'kind' } },
        price: { anyOf: [{ type: 'number' }, text] },
        nothing: { type: 'null' },
        neither: { type: 'null' },
        any: {},
      },
      { required: ['nothing'] },
    ),
  );
  await labelled('dog').click();
  expect(labels()).toEqual(['cat', 'dog', 'Price', 'Any']);
  expect(document.querySelector('textarea')).toBeNull();
  await box('Price').fill('12345678901234567890.12');
  await box('Any').fill('word');
  expect(await form.submit()).toEqual({
    pet: { kind: 'dog' },
    price: '12345678901234567890.12',
    nothing: null,
    any: 'word',
  });
});

test('a loaded date-time or time with no offset gains one only when it is mended', async () => {
  const schema = object({ at: { ...text, format: 'date-time' }, opens: { ...text, format: 'time' } });
  const form = await show(schema, { at: '2024-07-01T12:00:00', opens: '09:00:00' });
  await form.press();
  await expect.poll(errors).toEqual(['At has no time zone', 'Opens has no time zone']);
  await button('Use my time zone').first().click();
  await labelled('Opens').fill('10:30');
  expect(await form.submit()).toEqual({ at: '2024-07-01T12:00:00-10:00', opens: '10:30:00-10:00' });
});

test('the uiSchema’s options reach the controls', async () => {
  const schema = object({
    name: text,
    bio: text,
    size: { enum: ['s', 'm'] },
    tags: { type: 'array', uniqueItems: true, items: { enum: [1, 2] } },
    share: { type: 'number', minimum: 0.05, maximum: 1, multipleOf: 0.1 },
    photo: { ...text, format: 'data-url' },
  });
  const form = await show(schema, undefined, {
    'ui:submitButtonOptions': { submitText: 'Join' },
    'ui:globalOptions': { label: false },
    name: { 'ui:autofocus': true, 'ui:options': { inputType: 'tel', label: true } },
    bio: { 'ui:widget': 'textarea', 'ui:rows': 9, 'ui:emptyValue': '' },
    size: { 'ui:enumNames': { m: 'Medium' }, 'ui:enumDisabled': ['m'] },
    tags: { items: { 'ui:enumNames': ['One', 'Two'] } },
    share: { 'ui:widget': 'range' },
    photo: { 'ui:options': { accept: '.txt' } },
  });
  await expect.element(box('Name')).toHaveFocus();
  await expect.element(box('Name')).toHaveAttribute('type', 'tel');
  await expect.element(box('Bio')).toHaveAttribute('rows', '9');
  expect(['Name', 'Bio'].map((name) => box(name).element().labels[0].offsetWidth > 1)).toEqual([true, false]);
  await expect.element(labelled('Medium')).toBeDisabled();
  expect(page.getByRole('slider').element()).toMatchObject({ min: '0.1', step: '0.1' });
  await labelled('Two').click();
  await expect.element(labelled('Photo')).toHaveAttribute('accept', '.txt');
  await userEvent.upload(labelled('Photo'), new File(['hi'], 'a b.txt', { type: 'text/plain' }));
  await expect.element(button('Remove a b.txt')).toBeVisible();
  await expect.element(button('Join')).toBeVisible();
  expect(await form.submit()).toEqual({ bio: '', tags: [2], photo: 'data:text/plain;name=a%20b.txt;base64,aGk=' });
});

test('what cannot be seen is dropped from an address, and never from free text or a password', async () => {
  const formats = ['email', 'ipv4', 'iri', 'password', 'free'];
  const form = await show(object(Object.fromEntries(formats.map((format) => [format, { ...text, format }]))));
  await box('Email').fill(' a@example.org\u200B ');
  await box('Ipv4').fill('\uFEFF10.0.0.1\u200D ');
  await box('Iri').fill('urn:می\u200Cروم');
  await labelled('Password').fill(' a\u200B');
  await box('Free').fill(' a\u200B');
  await expect.element(box('Email')).toHaveValue('a@example.org');
  expect(await form.submit()).toEqual({
    email: 'a@example.org',
    ipv4: '10.0.0.1',
    iri: 'urn:می\u200Cروم',
    password: ' a\u200B',
    free: ' a\u200B',
  });
});

test('a widget that is unknown or does not suit gets a warning, and a plugin’s time is not ours', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const fields = [
    { name: 'a', type: 'string', widget: 'dials' },
    { name: 'b', type: 'string', widget: 'radio' },
    { name: 'lap', type: 'time' },
  ];
  await mount({ fields }, { plugins: [{ types: [{ name: 'time', input: 'trimmed', check: String }] }] });
  expect(warn.mock.lastCall[0]).toMatch(/“dials”, which is not known\n.*“radio”, which does not suit it$/);
  warn.mockRestore();
  await expect.element(box('Lap')).toHaveAttribute('type', 'text');
});
