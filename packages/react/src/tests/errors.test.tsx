import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { announced, box, button, errors, mount } from '../testing/mount.tsx';

const PERSON = {
  fields: [
    { name: 'name', type: 'string' },
    { name: 'age', type: 'int', min: 18 },
  ],
};
const VALID = { name: 'A', age: 30 };

test('a field is checked when it is left, then as it changes, and never before anything is typed', async () => {
  await mount(PERSON);
  await userEvent.keyboard('{Tab}{Tab}1');
  expect(errors()).toEqual([]);
  await userEvent.tab();
  await expect.poll(errors).toEqual(['Age must be 18 or more']);
  expect(announced()).toBe('Age must be 18 or more');
  await userEvent.type(box('Age'), '{End}9');
  expect(errors()).toEqual([]);
  await userEvent.keyboard('x');
  expect(errors()).toEqual(['Age must be a number']);
});

test('an error that appears on leaving does not make the click miss', async () => {
  await mount([
    { name: 'age', type: 'int' },
    { name: 'ok', type: 'boolean' },
  ]);
  await userEvent.type(box('Age'), 'x');
  await page.getByRole('checkbox').click({ delay: 60 });
  await expect.element(page.getByRole('checkbox')).toBeChecked();
  await expect.poll(errors).toEqual(['Age must be a number']);
});

test('a failed submit focuses a summary whose links reach collapsed sections and far rows, in page order', async () => {
  const form = await mount(
    {
      fields: [
        { name: 'rows', type: 'list', item: { type: 'int' } },
        { name: 'owner', type: 'form', fields: PERSON.fields },
      ],
    },
    { defaultValues: { rows: Array.from({ length: 300 }, (_, index) => (index === 250 ? 'x' : index)) } },
  );
  await button('Owner').click();
  await expect.element(button('Owner')).toHaveAttribute('aria-expanded', 'false');
  await form.press();
  await expect.element(page.getByRole('alert')).toHaveFocus();
  const links = page.getByRole('link').elements();
  expect(links.map((link) => link.textContent)).toEqual([
    'Rows 251 must be a number',
    'Name is required',
    'Age is required',
  ]);

  await userEvent.keyboard('{Tab}{Enter}');
  expect(document.activeElement.value).toBe('x');
  await expect.element(page.elementLocator(document.activeElement)).toBeInViewport();
  await userEvent.click(links[2]);
  await expect.element(box('Age')).toHaveFocus();
});

test.each([
  ['returned', (issues) => ({ issues })],
  ['thrown', (issues) => Promise.reject(Object.assign(new Error('Refused'), { issues }))],
])('%s issues land on their fields, or in the summary', async (_how, answer) => {
  const issues = [
    { path: ['name'], message: 'That name is taken' },
    { path: ['elsewhere'], message: 'Closed today' },
  ];
  const form = await mount(PERSON, { defaultValues: VALID, onSubmit: () => answer(issues) });
  await form.press();
  await expect.element(box('Name')).toHaveAccessibleDescription('That name is taken');
  await expect.element(page.getByRole('alert').getByText('Closed today')).toBeVisible();
  await userEvent.type(box('Name'), '{End}B');
  expect(errors()).toEqual([]);
  await expect.element(box('Name')).toHaveValue('AB');
});

test('any other failure keeps the answers, and can be tried again at once', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const form = await mount(PERSON, {
    defaultValues: VALID,
    onSubmit: () => Promise.reject(new TypeError('Failed to fetch')),
  });
  await form.press();
  await expect.element(page.getByText(/Your answers are still here/)).toBeVisible();
  expect(await form.submit()).toEqual(VALID);
  logged.mockRestore();
});

test.each([
  ['slow', () => new Promise(() => {})],
  ['instant', () => {}],
])('pressing submit twice sends once to a %s handler', async (_speed, onSubmit) => {
  const form = await mount(PERSON, { defaultValues: VALID, onSubmit });
  await page.elementLocator(form.container.querySelector('[type=submit]')).dblClick({ delay: 30 });
  expect(form.onSubmit).toHaveBeenCalledOnce();
});

test('a bad definition shows its mistakes in place of the form', async () => {
  await mount('[{name: "a", type: "strng"}]');
  await expect.element(page.getByRole('alert').getByText(/Did you mean “string”/)).toBeVisible();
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
