import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { EVERY_TYPE } from '../every-type.ts';
import { announced, box, button, checkbox, controls, errors, summary, textsOf } from './find.ts';

const PERSON = {
  fields: [
    { name: 'name', type: 'string' },
    { name: 'age', type: 'int', min: 18 },
  ],
};

const VALID = { name: 'A', age: 30 };

export function describeErrors({ mount }) {
  describe('errors', () => {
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
      await checkbox('Ok').click({ delay: 60 });
      await expect.element(checkbox('Ok')).toBeChecked();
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
      await expect.element(summary()).toHaveFocus();
      const links = summary().getByRole('link');
      expect(textsOf(links)).toEqual(['Rows 251 must be a number', 'Name is required', 'Age is required']);

      await userEvent.keyboard('{Tab}{Enter}');
      expect(document.activeElement.value).toBe('x');
      await expect.element(page.elementLocator(document.activeElement)).toBeInViewport();
      await links.nth(2).click();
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
      await expect.element(summary().getByText('Closed today')).toBeVisible();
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
      await form.submitButton.dblClick({ delay: 30 });
      expect(form.onSubmit).toHaveBeenCalledOnce();
    });

    test('a bad definition shows its mistakes in place of the form', async () => {
      await mount('[{name: "a", type: "strng"}]');
      await expect.element(page.getByRole('alert').getByText(/Did you mean “string”/)).toBeVisible();
    });

    test('the summary leads to the control of every type', async () => {
      const form = await mount(EVERY_TYPE);
      await form.press();
      await expect.element(summary()).toHaveFocus();
      await summary().getByRole('button').click();
      const links = summary().getByRole('link').elements();
      // Some fields are still loading.
      await expect.poll(errors).toEqual(textsOf(summary().getByRole('link')));
      expect(links.length).toBeGreaterThan(20);
      const reachable = controls();
      for (const entry of links) {
        entry.click();
        await expect
          .poll(() => document.activeElement.closest('[data-invalid]')?.textContent)
          .toContain(entry.textContent);
        expect(reachable).toContain(document.activeElement);
      }
    });
  });
}
