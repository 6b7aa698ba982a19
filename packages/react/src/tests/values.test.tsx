import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { box, button, errors, mount } from '../testing/mount.tsx';

test('a default does not come back into a record that was saved without it', async () => {
  const definition = [
    { name: 'a', type: 'int' },
    { name: 'b', type: 'int', default: 2 },
    { name: 'c', type: 'int', default: 3, required: true },
  ];
  expect(await (await mount(definition, { defaultValues: { a: 1 } })).submit()).toEqual({ a: 1, c: 3 });
});

test('a default alone does not make an optional object ask for the rest', async () => {
  const fields = [
    { name: 'street', type: 'string' },
    { name: 'country', type: 'string', default: 'UK' },
  ];
  const form = await mount({ fields: [{ name: 'billing', type: 'object', required: false, fields }] });
  await box('Country').fill('FR');
  await form.press();
  await expect.poll(errors).toEqual(['Street is required']);
  await box('Country').fill('UK');
  await expect.poll(errors).toEqual([]);
  expect(await form.submit()).toEqual({});
  await box('Street').fill('Mill Lane');
  expect(await form.submit()).toEqual({ billing: { street: 'Mill Lane', country: 'UK' } });
});

test('odd names come back unchanged', async () => {
  const names = ['a.b', 'x[0]', "it's", '0', ' ', 'constructor', '__proto__', 'toString', 'a%2eb', 'root'];
  const fields = names.map((name, index) => ({ name, label: `L${index}`, type: 'int' }));
  const form = await mount([{ name: '1', type: 'form', fields }]);
  for (const index of names.keys()) await box(`L${index}`).fill(String(index));
  const { 1: sent } = await form.submit();
  expect(names.map((name) => Object.getOwnPropertyDescriptor(sent, name).value)).toEqual([...names.keys()]);
});

test('a mapping is sent in the order that its rows were moved into', async () => {
  const form = await mount([{ name: 'v', type: 'mapping' }], { defaultValues: { v: { a: '1', b: '2' } } });
  await button('Move V 2 up').click();
  expect(Object.keys((await form.submit()).v)).toEqual(['b', 'a']);
});

// A <form> has a property for each control's name, which hides any of its own.
test.each(['contains', 'closest', 'matches', 'children', 'style', 'id', 'action', 'submit', 'elements', 'length'])(
  'a field may be called %s',
  async (name) => {
    const form = await mount([{ name, label: 'Answer', type: 'string', required: true }]);
    await form.press();
    await page.getByRole('link', { name: 'Answer is required' }).click();
    await userEvent.keyboard('nuts');
    expect(await form.submit()).toEqual({ [name]: 'nuts' });
  },
);
