import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { box, button, radio } from './find.ts';

// The switch is a pair of radios or of toggle buttons.
const kind = (name) => radio(name).or(button(name));
const chosenKind = () => page.getByRole('radio', { checked: true }).or(page.getByRole('button', { pressed: true }));

export function describeRdf({ mount }) {
  describe('RDF', () => {
    test('a triple has a switch that writes the <>, and its blank parts read "any"', async () => {
      const form = await mount([{ name: 't', type: 'triple-pattern' }]);
      await expect.element(box('Subject')).toHaveAttribute('placeholder', 'any');
      await userEvent.type(box('Object'), 'urn:a');
      expect(await form.submit()).toEqual({ t: { s: '', p: '', o: '<urn:a>' } });
      await kind('Literal').click();
      expect(await form.submit()).toEqual({ t: { s: '', p: '', o: 'urn:a' } });
      await box('Object').fill('<urn:b>');
      await expect.element(chosenKind()).toHaveAccessibleName('Resource');
      await box('Object').fill('?x');
      expect(await form.submit()).toEqual({ t: { s: '', p: '', o: '?x' } });
    });

    test('a triple sends all three parts of a default, and marks only the part at fault', async () => {
      const form = await mount([{ name: 't', type: 'triple-pattern', size: '1+', default: '{p: "urn:p"}' }]);
      expect(await form.submit()).toEqual({ t: [{ s: '', p: 'urn:p', o: '' }] });
      await box('Predicate').fill('is a');
      await form.press();
      await page.getByRole('link').click();
      await expect.element(box('Predicate')).toHaveFocus();
      await expect.element(box('Predicate')).toBeInvalid();
      await expect.element(box('Subject')).toBeValid();
    });
  });
}
