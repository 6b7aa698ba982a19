import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { violations } from '../axe.ts';
import { box, button, checkbox, errors, summary } from './find.ts';

const step = (label, fields, more) => ({ type: 'group', label, fields, ...more });

const definition = {
  title: 'Application',
  layout: 'pages',
  fields: [
    step('You', [
      { name: 'name', type: 'string' },
      { name: 'drives', type: 'boolean' },
    ]),
    step('Car', [{ name: 'plate', type: 'string' }], { visibleWhen: { var: 'drives' } }),
    step('Stay', [{ name: 'nights', type: 'int' }]),
  ],
};

const heading = () => page.getByRole('heading', { level: 3 });

export function describeSteps({ mount }) {
  describe('steps', () => {
    test('Next checks the step, hidden steps are skipped, and the last page reviews the answers', async () => {
      const form = await mount(definition);
      await button('Next').click();
      await expect.poll(errors).toEqual(['Name is required']);
      await expect.element(summary()).toHaveFocus();
      expect(await violations(form.container)).toEqual([]);

      await box('Name').fill('Ada');
      await userEvent.keyboard('{Enter}');
      await expect.element(heading()).toHaveTextContent('Step 2 of 3 Stay');
      await expect.element(heading()).toHaveFocus();
      expect(form.container.querySelector('[aria-current=step]').textContent).toContain('Stay');
      expect(errors()).toEqual([]);
      await box('Nights').fill('2');
      await button('Next').click();
      await expect.element(page.getByRole('definition').first()).toHaveTextContent('Ada');
      expect(await violations(form.container)).toEqual([]);
      expect(form.onSubmit).not.toHaveBeenCalled();
      expect(await form.submit()).toEqual({ name: 'Ada', drives: false, nights: 2 });
    });

    test('the summary leads to a field on another step, and answers survive going back', async () => {
      const form = await mount(definition, { defaultValues: { name: 'Ada', nights: 2 } });
      await button('Next').click();
      await button('Next').click();
      await button('Change You').click();
      await checkbox('Drives').click();
      await expect.element(heading()).toHaveTextContent('Step 1 of 4 You');
      await button('Review your answers').click();
      await form.press();
      await page.getByRole('link', { name: 'Plate is required' }).click();
      await expect.element(box('Plate')).toHaveFocus();
      await button('Back').click();
      await expect.element(box('Name')).toHaveValue('Ada');
    });
  });
}
