import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { box, button, checkbox, combobox, errors, link, radio, slider } from './find.ts';
import { tabTo } from './keyboard.ts';

export function describeChoices({ mount, driver }) {
  describe('choices', () => {
    test('an optional choice can be cleared again', async () => {
      const form = await mount([
        { name: 'few', type: 'enum', choices: ['a', 'b'] },
        { name: 'more', type: 'enum', choices: ['1', '2', '3', '4', { value: 0 }] },
      ]);
      await radio('b').click();
      await driver.choose('More', '0');
      expect(await form.submit()).toEqual({ few: 'b', more: 0 });
      await button('Clear Few').click();
      await driver.clearChoice('More');
      expect(await form.submit()).toEqual({});
    });

    test('an untouched checkbox is false when required, and unanswered when optional', async () => {
      const form = await mount([
        { name: 'a', type: 'boolean', required: true },
        { name: 'b', type: 'boolean' },
      ]);
      expect(await form.submit()).toEqual({ a: false });
    });

    test('choices come back in the definition’s order', async () => {
      const form = await mount([{ name: 'c', type: 'choices', choices: ['a', 'b', { value: false, label: 'No' }] }]);
      await checkbox('No').click();
      await checkbox('a').click();
      expect(await form.submit()).toEqual({ c: ['a', false] });
    });

    test.each([
      [3, undefined, 'radios'],
      [8, undefined, 'a select'],
      [80, undefined, 'a search'],
      [3, 'select', 'a select'],
      [8, 'radio', 'radios'],
      [3, 'checkboxes', 'radios'],
    ])('an enum of %i that asks for %s is drawn as %s', async (length, widget, expected) => {
      await mount([{ name: 'e', type: 'enum', widget, choices: Array.from({ length }, (_, index) => `c${index}`) }]);
      function drawnAs() {
        if (page.getByRole('radio').elements().length === length) return 'radios';
        const control = combobox('E').query();
        return control && (control.ariaAutoComplete === 'list' ? 'a search' : 'a select');
      }
      await expect.poll(drawnAs).toBe(expected);
    });

    test('a required choice starts unanswered, and the summary leads to it', async () => {
      const form = await mount({
        fields: [
          { name: 'few', type: 'enum', choices: ['a', 'b'] },
          { name: 'more', type: 'enum', choices: ['a', 'b', 'c', 'd', 'e'] },
        ],
      });
      await form.press();
      await link('Few is required').click();
      await expect.element(radio('a')).toHaveFocus();
      await link('More is required').click();
      await expect.element(combobox('More')).toHaveFocus();
      await driver.choose('More', 'c');
      await expect.poll(errors).toEqual(['Few is required']);
    });

    test('a value that is no string keeps its type', async () => {
      const choices = [
        { value: 1, label: 'Number' },
        { value: '1', label: 'Text' },
        { value: false, label: 'No' },
        { value: 0, label: 'Zero' },
      ];
      const form = await mount(['radio', 'select'].map((widget) => ({ name: widget, type: 'enum', widget, choices })));
      for (const { value, label } of choices) {
        await radio(label).click();
        await driver.choose('Select', label);
        expect(await form.submit()).toEqual({ radio: value, select: value });
      }
    });

    test('a range’s slider and box follow each other', async () => {
      const form = await mount([{ name: 'volume', type: 'range', min: 0, max: 10 }]);
      expect(await form.submit()).toEqual({});
      await box('Volume').fill('7');
      await tabTo(slider('Volume slider'), { shift: true });
      await driver.stepSliderUp('Volume');
      await expect.element(box('Volume')).toHaveValue('8');
      expect(await form.submit()).toEqual({ volume: 8 });
    });
  });
}
