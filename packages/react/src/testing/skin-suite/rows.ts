import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { announced, box, button, errors, group } from './find.ts';
import { keysAt } from './keyboard.ts';

export function describeRows({ mount }) {
  describe('rows', () => {
    test('rows are added, moved and removed by keyboard, within their size', async () => {
      const form = await mount([{ name: 'tag', type: 'string', size: '3-' }]);
      await expect.element(button('Remove Tag 1')).toHaveAttribute('aria-disabled', 'true');
      await keysAt(box('Tag 1'), 'a');
      await keysAt(button('Add to Tag'), '{Enter}');
      await expect.element(box('Tag 2')).toHaveFocus();
      expect(announced()).toBe('Added Tag 2');
      await userEvent.keyboard('b');
      await keysAt(button('Add to Tag'), '{Enter}c');
      await expect.element(button('Add to Tag')).toBeDisabled();

      await keysAt(button('Move Tag 3 up'), '{Enter}{Enter}');
      await expect.element(button('Move Tag 1 up')).toHaveFocus();
      expect(announced()).toBe('Moved Tag 2 to position 1 of 3');
      await keysAt(button('Remove Tag 1'), '{Enter}');
      await expect.element(button('Remove Tag 1')).toHaveFocus();
      expect(announced()).toBe('Removed Tag 1');
      expect(await form.submit()).toEqual({ tag: ['a', 'b'] });

      await button('Remove Tag 2').click();
      await expect.element(button('Add to Tag')).toHaveFocus();
    });

    test('rows holding 0, false or "" show like any other', async () => {
      const list = (name, type) => ({ name, type: 'list', item: { type } });
      const form = await mount([list('n', 'int'), list('b', 'boolean'), list('s', 'string')], {
        defaultValues: { n: [0, 1], b: [false, true], s: ['', 'x'] },
      });
      await expect.element(box('N 1')).toHaveValue('0');
      await box('S 1').fill('y');
      await button('Move N 1 down').click();
      await button('Move B 1 down').click();
      expect(await form.submit()).toEqual({ n: [1, 0], b: [true, false], s: ['y', 'x'] });
    });

    test('what was typed, and its error, follow a moved row', async () => {
      const item = { type: 'object', fields: [{ name: 'year', type: 'int' }] };
      const form = await mount(
        { fields: [{ name: 'films', type: 'list', item }] },
        { defaultValues: { films: [{ year: 1 }, { year: 2 }] } },
      );
      const yearOf = (row) => group(`Films ${row}`).getByRole('textbox');
      await yearOf(2).fill('2.50');
      await button('Move Films 2 up').click();
      await expect.element(yearOf(1)).toHaveValue('2.50');
      await expect.element(yearOf(1)).toHaveAccessibleDescription('Year must be a whole number');
      await yearOf(1).fill('3');
      expect(await form.submit()).toEqual({ films: [{ year: 3 }, { year: 1 }] });
    });

    test('blank rows of an optional field leave it unanswered, and a new row gets its defaults', async () => {
      const item = { type: 'object', fields: [{ name: 'count', type: 'int', default: 1 }] };
      const form = await mount([
        { name: 'pair', type: 'int', size: '2' },
        { name: 'lines', type: 'list', item },
      ]);
      expect(await form.submit()).toEqual({});
      await button('Add to Lines').click();
      await expect.element(box('Count')).toHaveValue('1');
      await box('Pair 1').fill('1');
      await form.press();
      await expect.poll(errors).toEqual(['Pair 2 is required']);
    });

    test('a mapping keeps the focus in its key, and reports a blank or repeated key on that row', async () => {
      const form = await mount([{ name: 'env', type: 'mapping', size: '1+' }], {
        defaultValues: { env: { HOME: '/root' } },
      });
      await button('Add to Env').click();
      await userEvent.keyboard('HOME');
      await expect.element(box('Key of Env 2')).toHaveFocus();
      await button('Add to Env').click();
      await userEvent.keyboard('{Tab}orphan');
      await form.press();
      await expect.element(box('Key of Env 2')).toHaveAccessibleDescription('Env 2 repeats the key “HOME”');
      await page.getByRole('link', { name: 'Env 3 needs a key' }).click();
      await userEvent.keyboard('__proto__');
      await button('Move Env 2 up').click();
      await box('Key of Env 1').fill('a.b');
      expect(JSON.stringify(await form.submit())).toBe('{"env":{"a.b":"","HOME":"/root","__proto__":"orphan"}}');
    });

    test('a list without an item takes JSON or text in each row', async () => {
      const form = await mount([{ name: 'args', type: 'list' }]);
      for (const text of ['word', '12', '"12"', '[[true]']) {
        await button('Add to Args').click();
        await userEvent.keyboard(text);
      }
      expect(await form.submit()).toEqual({ args: ['word', 12, '12', [true]] });
    });

    test.each([
      ['a list', { type: 'list', item: { type: 'string' } }, ['a'], 'V 2', 'b', ['b', 'a']],
      ['a mapping', { type: 'mapping' }, { a: '1' }, 'Key of V 2', 'b{Tab}2', { b: '2', a: '1' }],
    ])('%s is changed by keyboard, within its bounds', async (_kind, field, v, newBox, keys, moved) => {
      const form = await mount([{ name: 'v', size: '2-', ...field }], { defaultValues: { v } });
      await expect.element(button('Remove V 1')).toBeDisabled();
      await keysAt(button('Add to V'), '{Enter}');
      await expect.element(box(newBox)).toHaveFocus();
      expect(announced()).toBe('Added V 2');
      await expect.element(button('Add to V')).toBeDisabled();
      await userEvent.keyboard(keys);
      await keysAt(button('Move V 2 up'), '{Enter}');
      await expect.element(button('Move V 1 up')).toHaveFocus();
      await expect.element(box(newBox.replace('2', '1'))).toHaveValue('b');
      expect(await form.submit()).toEqual({ v: moved });
      await keysAt(button('Remove V 1'), '{Enter}', { shift: true });
      await expect.element(button('Add to V')).toHaveFocus();
      expect(announced()).toBe('Removed V 1');
      expect(await form.submit()).toEqual({ v });
    });

    test('in a long list, removing a row remounts no other, and a moved row keeps the focus', async () => {
      const item = { type: 'object', fields: [{ name: 'text', type: 'string' }] };
      const rows = Array.from({ length: 100 }, (_, index) => ({ text: `row ${index}` }));
      const form = await mount([{ name: 'rows', type: 'list', item }], { defaultValues: { rows } });
      const before = box('Text').nth(20).element();
      await button('Remove Rows 1').click();
      expect(box('Text').nth(19).element()).toBe(before);
      button('Move Rows 19 down').element().focus();
      await userEvent.keyboard('{Enter}{Enter}');
      expect(document.activeElement).toHaveAccessibleName('Move Rows 21 down');
      expect((await form.submit()).rows.slice(18, 21).map(({ text }) => text)).toEqual(['row 20', 'row 21', 'row 19']);
    });
  });
}
