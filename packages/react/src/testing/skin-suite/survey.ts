import { describe, expect, onTestFinished, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { violations } from '../axe.ts';
import { announced, box, button, checkbox, combobox, errors, group, labelled, link, option, radio } from './find.ts';

const MATRIX = { name: 'stay', type: 'matrix', rows: ['Food', 'Room'], choices: ['Bad', { value: 2, label: 'Good' }] };
const RANKING = { name: 'wants', type: 'ranking', choices: ['Price', 'Quiet', 'View'] };
const DRINK = { name: 'drink', type: 'enum', choices: ['tea', 'milk'], other: true };

const item = (text) => page.getByRole('listitem').filter({ hasText: text });
const topOf = (locator) => locator.element().getBoundingClientRect().top;
/** Some skins keep the radio out of sight, and draw its label. */
const pickMark = async (name) => userEvent.click((await radio(name).findElement()).labels[0]);

export function describeSurvey({ mount, driver }) {
  describe('survey questions', () => {
    test('a phone number has its keypad, and a colour is typed, picked or cleared', async () => {
      const form = await mount([
        { name: 'mobile', type: 'phone' },
        { name: 'door', type: 'color' },
      ]);
      await expect.element(box('Door')).toBeVisible();
      expect(await form.submit()).toEqual({});
      await expect.element(box('Mobile')).toHaveAttribute('type', 'tel');
      await box('Mobile').fill('\u202A+44 20 7946 0958\u202C ');
      await box('Door').fill('ABC');
      await expect.element(labelled('Door picker')).toHaveValue('#aabbcc');
      expect(await form.submit()).toEqual({ mobile: '+44 20 7946 0958', door: '#aabbcc' });
      await labelled('Door picker').fill('#000000');
      await expect.element(box('Door')).toHaveValue('#000000');
      await button('Clear Door').click();
      expect(await form.submit()).toEqual({ mobile: '+44 20 7946 0958' });
    });

    test('consent that is taken back is no answer', async () => {
      const form = await mount([
        { name: 'terms', type: 'consent', required: true },
        { name: 'news', type: 'consent' },
      ]);
      for (const name of ['Terms', 'News', 'Terms', 'News']) await checkbox(name).click();
      await form.press();
      await expect.poll(errors).toEqual(['Terms is required']);
      await checkbox('Terms').click();
      expect(await form.submit()).toEqual({ terms: true });
    });

    test('a rating is picked as stars or on a scale, moved by the arrows, and cleared', async () => {
      const form = await mount([
        { name: 'stay', type: 'rating' },
        { name: 'again', type: 'rating', widget: 'scale', min: 0, max: 10, minLabel: 'Never' },
      ]);
      await pickMark('3 out of 5');
      await userEvent.keyboard('{ArrowDown}');
      await pickMark('0: Never');
      expect(await form.submit()).toEqual({ stay: 4, again: 0 });
      await button('Clear Stay').click();
      await expect.element(radio('1 out of 5')).toHaveFocus();
      expect(await form.submit()).toEqual({ again: 0 });
    });

    test('a required matrix leads to the row that is missing, and stacks on a phone', async () => {
      const [width, height] = [innerWidth, innerHeight];
      onTestFinished(() => page.viewport(width, height));
      await page.viewport(900, 700);
      const form = await mount({ fields: [MATRIX] });
      await radio('Good', group('Food')).click();
      await form.press();
      await link('Stay needs one of the choices for “Room”').click();
      const [bad, good] = ['Bad', 'Good'].map((name) => radio(name, group('Room')));
      await expect.element(bad).toHaveFocus();
      expect(await violations(form.container)).toEqual([]);
      expect(topOf(good)).toBe(topOf(bad));
      await page.viewport(320, 700);
      await expect.poll(() => topOf(good) - topOf(bad)).toBeGreaterThan(20);
      await bad.click();
      expect(await form.submit()).toEqual({ stay: { Food: 2, Room: 'Bad' } });
    });

    test('a ranking is unanswered until it is kept, moved by its buttons, or dragged', async () => {
      const form = await mount([RANKING]);
      await expect.element(item('View')).toBeVisible();
      expect(await form.submit()).toEqual({});
      await button('Keep this order: Wants').click();
      expect(await form.submit()).toEqual({ wants: ['Price', 'Quiet', 'View'] });
      await button('Move Price down').click();
      await userEvent.keyboard('{Enter}{Enter}');
      await expect.element(button('Move Price down')).toHaveFocus();
      await expect.poll(announced).toBe('Moved Price to position 3 of 3');
      await userEvent.dragAndDrop(item('Price'), item('Quiet'));
      expect(await form.submit()).toEqual({ wants: ['Price', 'Quiet', 'View'] });
      await button('Clear Wants').click();
      expect(await form.submit()).toEqual({});
    });

    test('a loaded ranking that lacks a choice shows it last, and must be confirmed', async () => {
      const form = await mount({ fields: [RANKING] }, { defaultValues: { wants: ['View', 'Gone', 'Price'] } });
      await expect.element(item('Quiet')).toBeVisible();
      await form.press();
      await link('Wants must put all of the choices in order').click();
      await userEvent.keyboard('{Enter}');
      await expect.element(button('Move View down')).toHaveFocus();
      expect(await form.submit()).toEqual({ wants: ['View', 'Price', 'Quiet'] });
    });

    test.each([
      ['radios', {}, () => radio('Other').click(), 'tea leaf'],
      ['a select', { widget: 'select' }, () => driver.choose('Drink', 'Other'), 'tea leaf'],
      ['checkboxes', { type: 'choices', default: ['milk'] }, () => checkbox('Other').click(), ['milk', 'tea leaf']],
    ])('“Other” among %s opens a box, whose text may begin like a choice', async (_name, more, pick, drink) => {
      const form = await mount([{ ...DRINK, ...more }]);
      await pick();
      await form.press();
      await link('Drink needs your own answer under “Other”').click();
      await expect.element(box('Drink: other answer')).toHaveFocus();
      await userEvent.keyboard('tea lea{ArrowLeft}{ArrowRight}f');
      expect(await form.submit()).toEqual({ drink });
    });

    test('a search offers what was typed as “Other”', async () => {
      const form = await mount([{ ...DRINK, widget: 'search' }]);
      await expect.element(combobox('Drink')).toBeEnabled();
      await combobox('Drink').click();
      await userEvent.keyboard('cocoa');
      await option('Other: cocoa').click();
      expect(await form.submit()).toEqual({ drink: 'cocoa' });
    });

    test('a draft brings back a half-answered matrix, a ranking and “Other”', async () => {
      localStorage.clear();
      const definition = { fields: [MATRIX, RANKING, DRINK] };
      const first = await mount(definition, { draftKey: 'survey' });
      await radio('Good', group('Food')).click();
      await button('Move View up').click();
      await radio('Other').click();
      await box('Drink: other answer').fill('cocoa');
      dispatchEvent(new Event('pagehide'));
      await first.unmount();

      const form = await mount(definition, { draftKey: 'survey' });
      await expect.element(box('Drink: other answer')).toHaveValue('cocoa');
      await radio('milk').click();
      await expect.element(box('Drink: other answer')).not.toBeInTheDocument();
      await radio('Bad', group('Room')).click();
      const stay = { Food: 2, Room: 'Bad' };
      expect(await form.submit()).toEqual({ stay, wants: ['Price', 'View', 'Quiet'], drink: 'milk' });
    });

    test('a document words each answer', async () => {
      const defaultValues = { stay: { Food: 2 }, wants: ['View', 'Price', 'Quiet'], drink: 'cocoa', mark: 4 };
      const definition = [MATRIX, RANKING, DRINK, { name: 'mark', type: 'rating' }];
      const { container } = await mount(definition, { defaultValues, readOnly: true });
      await expect.poll(() => container.textContent).toMatch(/FoodGood.*1View2Price3Quiet.*cocoa.*4 out of 5/);
    });

    test('a plugin’s own rating gets none of this', async () => {
      const types = [{ name: 'rating', input: 'trimmed', check: String }];
      const form = await mount([{ name: 'mark', type: 'rating', widget: 'scale' }], { plugins: [{ types }] });
      await box('Mark').fill('AAA');
      expect(await form.submit()).toEqual({ mark: 'AAA' });
    });
  });
}
