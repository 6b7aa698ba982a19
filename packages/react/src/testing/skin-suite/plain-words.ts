import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { box, button, checkbox, combobox, errors, link, radio } from './find.ts';

const NAME = { name: 'name', type: 'string', default: 'Ada' };
const live = (...fields) => ({ markdown: true, fields: [NAME, ...fields] });
const CODED = ['None', 'One', 'Two'].map((label, index) => ({ value: index + 1, label }));
const taken = (text) => [`Pets: “${text}” would be taken for one of the choices. Add a word to it`];
const otherBox = () => box('Pets: other answer');

export function describePlainWords({ mount }) {
  describe('“Other”', () => {
    test.each([
      ['a number’s code', { choices: CODED }, '3'],
      ['a code in text', { choices: [{ value: 'x', label: 'None' }] }, 'x'],
      ['a choice that is withdrawn', { choices: ['cat', 'dog'], choicesWhen: "choice = 'cat'" }, 'dog'],
      ['one of several', { type: 'choices', choices: CODED }, '3'],
    ])('is not sent as %s', async (_name, more, text) => {
      const form = await mount([{ name: 'pets', type: 'enum', other: true, ...more }]);
      await radio('Other').or(checkbox('Other')).click();
      await otherBox().fill(text);
      await form.press();
      await expect.poll(errors).toEqual(taken(text));
      await expect.element(otherBox()).toHaveValue(text);
      await otherBox().fill(`${text} or so`);
      expect([(await form.submit()).pets].flat()).toEqual([`${text} or so`]);
    });

    test('does not take a code that was loaded as text', async () => {
      await mount([{ name: 'pets', type: 'enum', other: true, choices: CODED }], { defaultValues: { pets: '3' } });
      await expect.element(radio('Two')).toBeChecked();
    });
  });

  describe('what the rules leave', () => {
    test('a question with nothing on offer says what it depends on', async () => {
      await mount([NAME, { name: 'pet', type: 'enum', choices: ['cat'], choicesWhen: "name = 'Bo'" }]);
      await expect.poll(errors).toEqual(['There is nothing to choose from. That depends on: Name']);
      await box('Name').fill('Bo');
      await expect.poll(errors).toEqual([]);
    });

    test('a total says that it is incomplete while an answer is wrong', async () => {
      const money = (name, more) => ({ name, type: 'number', currency: 'EUR', required: false, ...more });
      const item = { type: 'object', fields: [money('price'), money('gross', { compute: 'price * 2' })] };
      await mount(
        live({ name: 'lines', type: 'list', item }, money('total', { compute: 'sum(lines.gross)' }), {
          type: 'annotation',
          label: 'Pay {{total}}.',
        }),
        { defaultValues: { name: 'Ada', lines: [{ price: 1000 }, {}] } },
      );
      await expect.element(box('Total')).toHaveValue('2,000.00');
      await expect.element(page.getByText('Pay €2,000.00.')).toBeVisible();
      await box('Price').last().fill('12,50');
      await expect.element(box('Total')).toHaveAccessibleDescription(/Incomplete/);
      await expect.element(page.getByText('Pay €2,000.00 (incomplete).')).toBeVisible();
      await box('Price').last().fill('0');
      await expect.element(box('Total')).not.toHaveAccessibleDescription(/Incomplete/);
      await expect.element(page.getByText('Pay €2,000.00.')).toBeVisible();
    });
  });

  describe('a live value', () => {
    test('shows in the title, a choice, a matrix and each message', async () => {
      const form = await mount({
        ...live(
          { name: 'who', type: 'enum', label: 'Is it {{name}}', choices: [{ value: 1, label: 'Only {{name}}' }] },
          { name: 'pick', type: 'enum', default: 1, choices: [{ value: 1, label: 'To {{name}}' }] },
          { type: 'annotation', label: 'Picked: {{pick}}' },
          { name: 'grid', type: 'matrix', rows: [{ value: 'r', label: '{{name}}’s room' }], choices: ['Good'] },
          { name: 'age', type: 'int', default: 3, checks: [{ rule: 'this > 9', message: '{{name}} is too young' }] },
        ),
        title: 'About {{name}}',
      });
      await form.press();
      await box('Name').fill('Bo');
      await expect.element(page.getByRole('heading', { name: 'About Bo' })).toBeVisible();
      await expect.poll(() => form.container.textContent).toContain('Picked: To Bo');
      await expect.element(radio('Only Bo')).toBeInTheDocument();
      await expect.element(page.getByRole('radiogroup', { name: 'Bo’s room' })).toBeVisible();
      await expect.poll(errors).toEqual(['Is it Bo is required', 'Grid is required', 'Bo is too young']);
    });

    test('shows in a column’s header, the steps and the review', async () => {
      const item = { type: 'object', fields: [{ name: 'n', type: 'int', label: 'For {{name}}', default: 1 }] };
      const pick = { name: 'who', type: 'enum', default: 1, choices: [{ value: 1, label: 'Only {{name}}' }] };
      const table = { name: 'rows', type: 'list', widget: 'table', size: '1+', item };
      const fields = [{ type: 'group', label: 'About {{name}}', fields: [NAME, table, pick] }];
      const { container } = await mount({ markdown: true, layout: 'pages', fields });
      await box('Name').fill('Bo');
      await expect.element(page.getByRole('columnheader', { name: 'For Bo' })).toBeVisible();
      await button('Next').click();
      await expect.element(button('Change About Bo')).toBeVisible();
      await expect.element(page.getByText('Only Bo')).toBeVisible();
      expect(container.textContent).not.toMatch(/…|\{\{|Ada/);
    });

    test.each([
      [{ type: 'int', default: 123_456 }, '/at/{{it}}', '/at/123456'],
      [{ type: 'enum', choices: CODED, default: 3 }, '/at?n={{it}}', '/at?n=3'],
      [{ type: 'string', default: 'https://a.test/b?c=1' }, '{{it}}', 'https://a.test/b?c=1'],
      [{ type: 'string', default: 'https://a.test/?c&d' }, '/to?{{it}}', '/to?https%3A%2F%2Fa.test%2F%3Fc%26d'],
      [{ type: 'string', default: 'javascript:go()' }, '{{it}}', 'javascript%3Ago()'],
    ])('of %j goes into the address %s', async (field, address, href) => {
      await mount(live({ name: 'it', ...field }, { type: 'annotation', label: `[Open](${address})` }));
      await expect.element(link('Open')).toHaveAttribute('href', href);
    });
  });

  describe('ordinary input', () => {
    test.each([
      [{ type: 'number', currency: 'USD' }, '25,000', 25_000],
      [{ type: 'number', currency: 'USD' }, '-$5', -5],
      [{ type: 'number', currency: 'USD' }, 'USD 1,200.50', 1200.5],
      [{ type: 'int' }, '1,500', 1500],
      [{ type: 'phone' }, '(+44) ٢٠ ７９４６–0000 x12', '(+44) 20 7946-0000 x12'],
    ])('%j takes %s', async (field, text, it) => {
      const form = await mount([{ name: 'it', ...field }]);
      await box('It').fill(text);
      expect(await form.submit()).toEqual({ it });
    });

    test.each(['Country 7', 'c7'])('a list to search is autofilled with “%s”', async (text) => {
      const choices = Array.from({ length: 9 }, (_, index) => ({ value: `c${index}`, label: `Country ${index}` }));
      const form = await mount([{ name: 'land', type: 'enum', widget: 'search', autocomplete: 'country', choices }]);
      await expect.element(combobox('Land')).toHaveAttribute('autocomplete', 'country');
      const input = combobox('Land').element();
      Reflect.set(HTMLInputElement.prototype, 'value', text, input);
      input.dispatchEvent(new Event('input', { bubbles: true }));
      await expect.element(combobox('Land')).toHaveValue('Country 7');
      await expect.element(combobox('Land')).toHaveAttribute('aria-expanded', 'false');
      await userEvent.tab();
      expect(await form.submit()).toEqual({ land: 'c7' });
    });
  });
}
