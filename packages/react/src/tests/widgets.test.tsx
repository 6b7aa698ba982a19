import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { box, button, errors, labelled, mount } from '../testing/mount.tsx';

test('a password can be shown and hidden', async () => {
  await mount([{ name: 'secret', type: 'password' }]);
  await userEvent.keyboard('{Tab}abc{Tab}{Enter}');
  await expect.element(labelled('Secret')).toHaveAttribute('type', 'text');
  await button('Hide Secret').click();
  await expect.element(labelled('Secret')).toHaveAttribute('type', 'password');
});

test('a range’s slider and box follow each other', async () => {
  const form = await mount([{ name: 'volume', type: 'range', min: 0, max: 10 }]);
  expect(await form.submit()).toEqual({});
  await box('Volume').fill('7');
  await userEvent.keyboard('{Shift>}{Tab}{/Shift}{ArrowRight}');
  await expect.element(box('Volume')).toHaveValue('8');
  expect(await form.submit()).toEqual({ volume: 8 });
});

test.each([
  [3, undefined, 'input[type=radio]'],
  [8, undefined, 'select'],
  [80, undefined, 'input[role=combobox]'],
  [3, 'select', 'select'],
  [8, 'radio', 'input[type=radio]'],
  [3, 'checkboxes', 'input[type=radio]'],
])('an enum of %i that asks for %s is a %s', async (length, widget, selector) => {
  const form = await mount([
    { name: 'e', type: 'enum', widget, choices: Array.from({ length }, (_, index) => `c${index}`) },
  ]);
  await expect.poll(() => form.container.querySelector(selector)).not.toBeNull();
});

test('choices come back in the definition’s order', async () => {
  const form = await mount([{ name: 'c', type: 'choices', choices: ['a', 'b', { value: false, label: 'No' }] }]);
  await labelled('No').click();
  await labelled('a').click();
  expect(await form.submit()).toEqual({ c: ['a', false] });
});

test('JSON says where its mistake is', async () => {
  const form = await mount([{ name: 'data', type: 'json' }]);
  await box('Data').fill('{\n  "a": 1\n  "b": 2\n}');
  await userEvent.tab();
  await expect.poll(errors).toEqual(['Data is not valid JSON: look at line 3, column 3']);
  await box('Data').fill('{"a": [1]}');
  expect(await form.submit()).toEqual({ data: { a: [1] } });
});

test('read-only fields cannot be changed, and are still sent', async () => {
  const fields = [
    { name: 's', type: 'string' },
    { name: 'b', type: 'boolean' },
    { name: 'l', type: 'int', size: '1+' },
  ];
  const record = { f: { s: 'a', b: true, l: [1] } };
  const form = await mount([{ name: 'f', type: 'form', readOnly: true, fields }], { defaultValues: record });
  await userEvent.keyboard('{Tab}{Tab}x{Tab} ');
  expect(form.container.querySelector('[data-action]')).toBeNull();
  expect(await form.submit()).toEqual(record);
});

describe('a triple', () => {
  const kind = (name) => page.getByRole('radio', { name });

  test('has a switch that writes the <>, and its blank parts read "any"', async () => {
    const form = await mount([{ name: 't', type: 'triple-pattern' }]);
    await expect.element(box('Subject')).toHaveAttribute('placeholder', 'any');
    await userEvent.type(box('Object'), 'urn:a');
    expect(await form.submit()).toEqual({ t: { s: '', p: '', o: '<urn:a>' } });
    await kind('Literal').click();
    expect(await form.submit()).toEqual({ t: { s: '', p: '', o: 'urn:a' } });
    await box('Object').fill('<urn:b>');
    await expect.element(kind('Resource')).toBeChecked();
    await box('Object').fill('?x');
    expect(await form.submit()).toEqual({ t: { s: '', p: '', o: '?x' } });
  });

  test('sends all three parts of a default, and marks only the part at fault', async () => {
    const form = await mount([{ name: 't', type: 'triple-pattern', size: '1+', default: '{p: "urn:p"}' }]);
    expect(await form.submit()).toEqual({ t: [{ s: '', p: 'urn:p', o: '' }] });
    await box('Predicate').fill('is a');
    await form.press();
    await page.getByRole('link').click();
    await expect.element(box('Predicate')).toHaveFocus();
    await expect.element(box('Subject')).not.toHaveAttribute('aria-invalid');
  });
});
