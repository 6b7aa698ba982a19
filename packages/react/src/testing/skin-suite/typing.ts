import { describe, expect, test, vi } from 'vitest';
import { cdp, commands, userEvent } from 'vitest/browser';
import { EVERY_TYPE, EVERY_VALUE } from '../every-type.ts';
import { paste } from '../paste.ts';
import { box, button, checkbox, errors, inputs, labelled, radio } from './find.ts';
import { keysAt } from './keyboard.ts';

export function describeTyping({ mount }) {
  describe('typing', () => {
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

    test('every untouched value of a loaded record is submitted exactly as it came', async () => {
      const form = await mount(EVERY_TYPE, { defaultValues: EVERY_VALUE });
      for (const control of inputs()) control.focus();
      expect(JSON.stringify(await form.submit())).toBe(JSON.stringify(EVERY_VALUE));
    });

    describe('dates', () => {
      test('are the day that was typed, far from UTC too', async () => {
        expect(new Date(0).getTimezoneOffset()).toBe(600);
        const form = await mount([{ name: 'day', type: 'date' }]);
        await keysAt(labelled('Day'), '01012030');
        expect(await form.submit()).toEqual({ day: '2030-01-01' });
      });

      test('are shown as the day that was loaded', async () => {
        await mount([{ name: 'day', type: 'date' }], { defaultValues: { day: '2030-01-01' } });
        await expect.element(labelled('Day')).toHaveValue('2030-01-01');
      });

      test('are not dropped when half typed', async () => {
        const form = await mount([{ name: 'day', type: 'date' }]);
        await keysAt(labelled('Day'), '0101');
        await form.press();
        await expect.poll(errors).toEqual(['Day must be a complete, real date']);
      });

      test('keep their offset when edited', async () => {
        const form = await mount([{ name: 'at', type: 'datetime' }], {
          defaultValues: { at: '2030-06-21T19:30:00+02:00' },
        });
        await keysAt(labelled('At'), '07');
        expect(await form.submit()).toEqual({ at: '2030-07-21T19:30:00+02:00' });
      });
    });

    test('an IME, pasting and autofill all work', async () => {
      const form = await mount(
        ['ime', 'pasted', 'filled'].map((name) => ({ name, type: 'string', autocomplete: 'name' })),
      );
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
      await userEvent.dblClick(checkbox('Flat'));
      await form.press();
      await expect.poll(errors).toEqual(['Town is required']);
      await expect.element(button('Submit')).toBeEnabled();
      await userEvent.clear(box('Street'));
      await expect.poll(errors).toEqual([]);
      expect(await form.submit()).toEqual({});
    });

    test('passing through an empty form changes no value, and scolds nobody', async () => {
      const onChange = vi.fn();
      const form = await mount(EVERY_TYPE, { onChange });
      await expect.element(box('Subject')).toBeVisible();
      for (const control of inputs()) control.focus();
      await form.rerender();
      expect(onChange).not.toHaveBeenCalled();
      expect(errors()).toEqual([]);
      await expect.element(form.submitButton).toBeEnabled();
    });

    test('a password can be shown and hidden', async () => {
      await mount([{ name: 'secret', type: 'password' }]);
      await keysAt(labelled('Secret'), 'abc');
      await keysAt(button('Show Secret'), '{Enter}');
      await expect.element(labelled('Secret')).toHaveAttribute('type', 'text');
      await button('Hide Secret').click();
      await expect.element(labelled('Secret')).toHaveAttribute('type', 'password');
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
        { name: 'e', type: 'enum', choices: ['a', 'b'] },
        { name: 'l', type: 'int', size: '1+' },
      ];
      const record = { f: { s: 'a', b: true, e: 'a', l: [1] } };
      const form = await mount([{ name: 'f', type: 'form', readOnly: true, fields }], { defaultValues: record });
      await keysAt(box('S'), 'x');
      await userEvent.keyboard('{Tab} ');
      await checkbox('B').click({ force: true });
      await radio('b').click({ force: true });
      await expect.element(checkbox('B')).toBeChecked();
      await expect.element(radio('a')).toBeChecked();
      expect(form.container.querySelector('[data-action]')).toBeNull();
      expect(await form.submit()).toEqual(record);
    });
  });
}
