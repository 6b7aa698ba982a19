import { afterEach, describe, expect, test } from 'vitest';
import { commands, page } from 'vitest/browser';
import { box, checkbox } from './find.ts';

const rectOf = (locator) => locator.element().getBoundingClientRect();
const header = (name) => page.getByRole('columnheader', { name });
const MANY = Array.from({ length: 40 }, (_, index) => `Thing ${index}`);
const LINES = {
  name: 'lines',
  type: 'list',
  widget: 'table',
  size: '3+',
  item: {
    type: 'object',
    label: 'Line',
    fields: [
      { name: 'what', type: 'string', required: true },
      { name: 'count', type: 'int' },
      { name: 'price', type: 'number', currency: 'EUR' },
      { name: 'tax', type: 'number', currency: 'EUR', visibleWhen: 'taxed' },
    ],
  },
};
const INVOICE = [{ name: 'taxed', type: 'boolean' }, LINES];

export function describeLongAndWide({ mount }) {
  describe('long and wide fields', () => {
    afterEach(() => page.viewport(1000, 800));

    test('a table numbers its rows, marks what is required, and has no header for a hidden column', async () => {
      const { container } = await mount(INVOICE);
      await expect.element(header('Price')).toBeVisible();
      await expect.element(header('Tax')).not.toBeInTheDocument();
      const markOf = (name) => header(name).element().querySelector('.formwork-required')?.offsetWidth > 0;
      expect([markOf('What'), markOf('Price')]).toEqual([true, false]);
      const third = container.querySelectorAll('[data-number]')[2];
      expect(getComputedStyle(third, '::before').content).toMatch(/^"3"/);
      await checkbox('Taxed').click();
      await expect.element(header('Tax')).toBeVisible();
    });

    test('a sign is inside its box, and a number ends where its header does', async () => {
      await mount(INVOICE);
      await expect.element(header('Price')).toBeVisible();
      const price = box('Price').first().element();
      const frame = (price.closest('.MuiInputBase-root') ?? price).getBoundingClientRect();
      expect(rectOf(page.getByText('€').first()).left).toBeGreaterThan(frame.left);
      const end = price.getBoundingClientRect().right - Number.parseFloat(getComputedStyle(price).paddingRight);
      const words = new Range();
      words.selectNodeContents(header('Price').element());
      expect(Math.abs(words.getBoundingClientRect().right - end)).toBeLessThan(3);
    });

    test('on a phone, a row’s numbers share a line', async () => {
      await page.viewport(360, 800);
      await mount(INVOICE);
      await expect.poll(() => rectOf(box('Count').first()).top - rectOf(box('Price').first()).top).toBe(0);
    });

    test('a matrix keeps its headers in sight', async () => {
      await mount([{ name: 'grid', type: 'matrix', rows: MANY, choices: ['Poor', 'Good'] }]);
      await expect.element(page.getByText('Thing 39')).toBeVisible();
      page.getByText('Thing 39').element().scrollIntoView();
      await expect.element(page.getByText('Poor').first()).toBeInViewport();
    });

    test('a ranking scrolls under a drag', async () => {
      const form = await mount([{ name: 'order', type: 'ranking', choices: MANY }]);
      await expect.element(page.getByText('Thing 0')).toBeVisible();
      const { left, top } = rectOf(page.getByText('Thing 0'));
      await commands.mouseDrag({ x: left + 9, y: top + 9 }, { x: left + 9, y: innerHeight - 2 }, { keepsHold: true });
      const lead = () => rectOf(page.getByText('Thing 0')).top - rectOf(page.getByText('Thing 39')).top;
      await expect.poll(lead, { timeout: 10_000 }).toBeGreaterThan(0);
      await commands.mouseUp();
      expect((await form.submit()).order.at(-1)).toBe('Thing 0');
    });

    test('right to left, a minus stays before its number', async () => {
      await mount([{ name: 'n', type: 'number' }], { dir: 'rtl' });
      await expect.element(box('N')).toHaveStyle({ direction: 'ltr', textAlign: 'right' });
    });

    test('a slider shows its unit', async () => {
      await mount([{ name: 'load', type: 'range', widget: 'slider', min: 0, max: 9, unit: 'kg' }]);
      await expect.element(box('Load')).toHaveAccessibleDescription('kg');
    });
  });
}
