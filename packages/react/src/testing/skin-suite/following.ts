import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { box, button, radio } from './find.ts';

const guest = { type: 'object', fields: [{ name: 'who', type: 'string' }] };

export function describeFollowing({ mount }) {
  describe('fields that follow others', () => {
    test('a field follows defaultFrom until it is edited, and starts again by resetOn', async () => {
      const form = await mount([
        {
          name: 'size',
          type: 'enum',
          choices: [
            { value: 'S', price: 2 },
            { value: 'L', price: 3 },
          ],
        },
        { name: 'name', type: 'string' },
        { name: 'badge', type: 'string', defaultFrom: 'upper(name)' },
        { name: 'price', type: 'number', defaultFrom: 'size.price', resetOn: 'size' },
      ]);
      await box('Name').fill('Ada');
      await radio('S').click();
      await expect.element(box('Badge')).toHaveValue('ADA');
      await expect.element(box('Price')).toHaveValue('2');
      await box('Badge').fill('Countess');
      await box('Price').fill('1.5');
      await box('Name').fill('Ada L');
      expect(await form.submit()).toEqual({ size: 'S', name: 'Ada L', badge: 'Countess', price: 1.5 });
      await radio('L').click();
      await expect.element(box('Price')).toHaveValue('3');
      expect(await form.submit()).toMatchObject({ price: 3 });
    });

    test.each([undefined, 'table'])(
      'rowsFrom gives the rows, and those that drop out come back: %s',
      async (widget) => {
        const form = await mount([
          { name: 'n', type: 'int' },
          { name: 'guests', type: 'list', item: guest, rowsFrom: 'n', widget },
        ]);
        const whos = page.getByRole('textbox', { name: /Who/ });
        expect(await form.submit()).toEqual({});
        await box('N').fill('2');
        await whos.nth(1).fill('Bo');
        expect(page.getByRole('button', { name: /^(Add|Remove)/ }).elements()).toEqual([]);
        await box('N').fill('1');
        expect(await form.submit()).toEqual({ n: 1, guests: [{}] });
        await box('N').fill('3');
        await expect.element(whos.nth(1)).toHaveValue('Bo');
        expect(await form.submit()).toEqual({ n: 3, guests: [{}, { who: 'Bo' }, {}] });
      },
    );

    test('a ranking holds the choices that are on offer', async () => {
      const form = await mount([
        { name: 'skip', type: 'enum', choices: ['a', 'b'] },
        { name: 'order', type: 'ranking', choices: ['a', 'b', 'c'], choicesWhen: 'choice != skip' },
      ]);
      await radio('a').click();
      await button('Move b down').click();
      expect(await form.submit()).toEqual({ skip: 'a', order: ['c', 'b'] });
      await radio('b').click();
      await button('Keep this order: Order').click();
      expect(await form.submit()).toEqual({ skip: 'b', order: ['c', 'a'] });
    });
  });
}
