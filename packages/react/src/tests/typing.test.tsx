import { describe, expect, test } from 'vitest';
import { cdp, commands, page, userEvent } from 'vitest/browser';
import { EVERY_TYPE, EVERY_VALUE } from '../testing/every-type.ts';
import { box, button, errors, labelled, mount, paste } from '../testing/mount.tsx';

describe('a number box', () => {
  const price = [{ name: 'price', type: 'number' }];

  test.each(['0.', '0.05', '2.0', '-'])('keeps %s as it is typed', async (text) => {
    await mount(price);
    await userEvent.type(box('Price'), text);
    await userEvent.tab();
    await expect.element(box('Price')).toHaveValue(text);
  });

  test('reads and writes the form’s locale', async () => {
    const form = await mount(price, { locale: 'fr', defaultValues: { price: 1.5 } });
    await expect.element(box('Price')).toHaveValue('1,5');
    await box('Price').fill('2,1');
    expect(await form.submit()).toEqual({ price: 2.1 });
  });

  test('says so when text is ambiguous', async () => {
    const form = await mount(price);
    await userEvent.type(box('Price'), '1,234');
    await form.press();
    await expect.poll(errors).toEqual(['Price could mean two numbers: write 1234 or 1.234']);
    expect(form.onSubmit).not.toHaveBeenCalled();
  });

  test('does not change on the wheel', async () => {
    const form = await mount(price, { defaultValues: { price: 5 } });
    await box('Price').click();
    const { x, y } = box('Price').element().getBoundingClientRect();
    await commands.mouseWheel({ x: x + 10, y: y + 10 }, 120);
    expect(await form.submit()).toEqual({ price: 5 });
  });
});

test('a box that had a default stays empty once cleared', async () => {
  const form = await mount([
    { name: 'town', type: 'string', default: 'Ely' },
    { name: 'n', type: 'int', default: '2' },
  ]);
  await userEvent.clear(box('Town'));
  await userEvent.clear(box('N'));
  await form.rerender();
  expect(await form.submit()).toEqual({});
  await expect.element(box('Town')).toHaveValue('');
});

test('an optional choice can be cleared again', async () => {
  const form = await mount([
    { name: 'few', type: 'enum', choices: ['a', 'b'] },
    { name: 'more', type: 'enum', choices: ['1', '2', '3', '4', { value: 0 }] },
  ]);
  await labelled('b').click();
  await labelled('More').selectOptions('0');
  expect(await form.submit()).toEqual({ few: 'b', more: 0 });
  await button('Clear Few').click();
  await labelled('More').selectOptions('Choose…');
  expect(await form.submit()).toEqual({});
});

test('an untouched checkbox is false when required, and unanswered when optional', async () => {
  const form = await mount([
    { name: 'a', type: 'boolean', required: true },
    { name: 'b', type: 'boolean' },
  ]);
  expect(await form.submit()).toEqual({ a: false });
});

test('every untouched value of a loaded record is submitted exactly as it came', async () => {
  const form = await mount(EVERY_TYPE, { defaultValues: EVERY_VALUE });
  for (const control of form.container.querySelectorAll('input, textarea')) control.focus();
  expect(JSON.stringify(await form.submit())).toBe(JSON.stringify(EVERY_VALUE));
});

test('a default does not come back into a record that was saved without it', async () => {
  const definition = [
    { name: 'a', type: 'int' },
    { name: 'b', type: 'int', default: 2 },
    { name: 'c', type: 'int', default: 3, required: true },
  ];
  expect(await (await mount(definition, { defaultValues: { a: 1 } })).submit()).toEqual({ a: 1, c: 3 });
});

describe('dates', () => {
  test('are the day that was typed, far from UTC too', async () => {
    expect(new Date(0).getTimezoneOffset()).toBe(600);
    const form = await mount([{ name: 'day', type: 'date' }]);
    await userEvent.tab();
    await userEvent.keyboard('01012030');
    expect(await form.submit()).toEqual({ day: '2030-01-01' });
  });

  test('are not dropped when half typed', async () => {
    const form = await mount([{ name: 'day', type: 'date' }]);
    await userEvent.tab();
    await userEvent.keyboard('0101');
    await form.press();
    await expect.poll(errors).toEqual(['Day must be a complete, real date']);
  });

  test('keep their offset when edited', async () => {
    const form = await mount([{ name: 'at', type: 'datetime' }], {
      defaultValues: { at: '2030-06-21T19:30:00+02:00' },
    });
    await userEvent.tab();
    await userEvent.keyboard('07');
    expect(await form.submit()).toEqual({ at: '2030-07-21T19:30:00+02:00' });
  });
});

test('an IME, pasting and autofill all work', async () => {
  const form = await mount(['ime', 'pasted', 'filled'].map((name) => ({ name, type: 'string', autocomplete: 'name' })));
  await box('Ime').click();
  for (const text of ['に', 'にほ', 'にほん'])
    await cdp().send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await cdp().send('Input.insertText', { text: '日本' });
  await paste(box('Pasted'), 'from elsewhere');
  // Autofill sets the value of a box that has no focus, and sends these two events.
  const filled = box('Filled').element();
  expect(filled.autocomplete).toBe('name');
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(filled, 'Auto');
  for (const type of ['input', 'change']) filled.dispatchEvent(new Event(type, { bubbles: true }));
  expect(await form.submit()).toEqual({ ime: '日本', pasted: 'from elsewhere', filled: 'Auto' });
});

test('an optional object that was touched and cleared again does not block the form', async () => {
  const fields = [
    { name: 'street', type: 'string' },
    { name: 'town', type: 'string' },
    { name: 'flat', type: 'boolean' },
  ];
  const form = await mount({ fields: [{ name: 'address', type: 'object', required: false, fields }] });
  await userEvent.type(box('Street'), 'Mill');
  await userEvent.dblClick(page.getByRole('checkbox'));
  await form.press();
  await expect.poll(errors).toEqual(['Town is required']);
  await expect.element(button('Submit')).toBeEnabled();
  await userEvent.clear(box('Street'));
  await expect.poll(errors).toEqual([]);
  expect(await form.submit()).toEqual({});
});

test('odd names come back unchanged', async () => {
  const names = ['a.b', 'x[0]', "it's", '0', ' ', 'constructor', '__proto__', 'toString', 'a%2eb', 'root'];
  const fields = names.map((name, index) => ({ name, label: `L${index}`, type: 'int' }));
  const form = await mount([{ name: '1', type: 'form', fields }]);
  for (const index of names.keys()) await box(`L${index}`).fill(String(index));
  const { 1: sent } = await form.submit();
  expect(names.map((name) => Object.getOwnPropertyDescriptor(sent, name).value)).toEqual([...names.keys()]);
});
