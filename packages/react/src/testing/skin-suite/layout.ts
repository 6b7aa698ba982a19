import { afterEach, describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { violations } from '../axe.ts';
import { box, button, checkbox, errors, link } from './find.ts';

const rectOf = (locator) => locator.element().getBoundingClientRect();
const cellOf = (name) => box(name).element().closest('[data-width]').getBoundingClientRect();
const overflows = () => document.documentElement.scrollWidth > document.documentElement.clientWidth;

const LINES = {
  name: 'lines',
  type: 'list',
  widget: 'table',
  item: {
    type: 'object',
    label: 'Line',
    checks: [{ rule: 'this.price < 1000', message: 'Split a line of 1,000 or more' }],
    fields: [
      { name: 'what', type: 'string' },
      { name: 'price', type: 'number', currency: 'EUR' },
      { name: 'tax', type: 'number', currency: 'EUR', compute: 'price * 0.19' },
    ],
  },
};

export function describeLayout({ mount }) {
  describe('layout and rich text', () => {
    afterEach(() => page.viewport(1000, 800));

    test('neighbours share a line by their widths, close up round a hidden one, and stack on a phone', async () => {
      await mount([
        { name: 'street', type: 'string', width: '2/3' },
        { name: 'secret', type: 'string', width: '1/2', visibleWhen: "street = 'x'" },
        { name: 'number', type: 'string', width: '1/3' },
      ]);
      expect(cellOf('Number').top).toBe(cellOf('Street').top);
      expect(cellOf('Street').width / cellOf('Number').width).toBeCloseTo(2, 0);
      await page.viewport(320, 800);
      expect(cellOf('Number').top).toBeGreaterThanOrEqual(cellOf('Street').bottom);
      expect(overflows()).toBe(false);
    });

    test('a table has a column for each field, and is cards on a phone', async () => {
      const form = await mount({ fields: [LINES] }, { defaultValues: { lines: [{ what: 'Sand', price: 1000 }] } });
      await expect.element(page.getByRole('columnheader', { name: 'Price' })).toBeVisible();
      expect(rectOf(box('Price')).top).toBeCloseTo(rectOf(box('What')).top, -1);
      await expect.element(box('Tax')).toHaveValue('190.00');
      await button('Add to Lines').click();
      await expect.element(box('What').nth(1)).toHaveFocus();
      await form.press();
      await expect.element(page.getByRole('cell', { name: 'Split a line of 1,000 or more' })).toBeVisible();
      expect(await violations(form.container)).toEqual([]);

      await page.viewport(320, 800);
      expect(rectOf(box('Price').first()).top).toBeGreaterThan(rectOf(box('What').first()).bottom);
      expect(overflows()).toBe(false);
      await button('Remove Line 2').click();
      await box('Price').fill('€0.5');
      expect(await form.submit()).toEqual({ lines: [{ what: 'Sand', price: 0.5, tax: 0.1 }] });
    });

    test('money has its sign and its cents, and a digit too many is refused and never rounded', async () => {
      const fields = [{ name: 'fee', type: 'number', currency: 'EUR' }];
      const form = await mount(fields, { defaultValues: { fee: 1.005 } });
      await expect.element(box('Fee')).toHaveValue('1.005');
      await expect.element(box('Fee')).toHaveAccessibleDescription('€');
      await form.press();
      await expect.poll(errors).toContainEqual(expect.stringMatching(/2 decimal/));
      await box('Fee').fill('12.5');
      await userEvent.tab();
      await expect.element(box('Fee')).toHaveValue('12.50');
      expect(await form.submit()).toEqual({ fee: 12.5 });
    });

    test('a collapsed section opens for its error, and a switch is a switch', async () => {
      const more = { type: 'group', label: 'More', collapsed: true, fields: [{ name: 'code', type: 'string' }] };
      const form = await mount({ fields: [{ name: 'news', type: 'boolean', widget: 'switch' }, more] });
      await expect.element(button('More')).toHaveAttribute('aria-expanded', 'false');
      await page.getByRole('switch', { name: 'News' }).click();
      await form.press();
      await link('Code is required').click();
      await userEvent.keyboard('7');
      expect(await form.submit()).toEqual({ news: true, code: '7' });
    });

    test('a label and a hint take Markdown and live values, and messages take the plain text', async () => {
      const form = await mount({
        markdown: true,
        fields: [
          { name: 'who', type: 'string', label: '**Who**', hint: 'A hint for *{{who}}*' },
          { name: 'ok', type: 'boolean', label: 'I accept the [terms](https://example.org/terms)' },
        ],
      });
      await expect.element(link('terms')).toHaveAttribute('href', 'https://example.org/terms');
      await expect.element(checkbox('I accept the terms')).toBeInTheDocument();
      await form.press();
      await expect.poll(errors).toEqual(['Who is required']);
      await box('Who').fill('[a](/b) <i>');
      await expect.element(box('Who')).toHaveAccessibleDescription('A hint for [a](/b) <i>');
      expect(await violations(form.container)).toEqual([]);
    });
  });
}
