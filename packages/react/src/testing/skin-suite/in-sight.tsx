import { useState } from 'react';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { translatePage } from '../translate-page.ts';
import { box, button, link, summary } from './find.ts';

const fieldsOf = (count, type) =>
  Array.from({ length: count }, (_, n) => ({ name: `f${n + 1}`, label: `Field ${n + 1}`, type, required: true }));
const step = (label, fields) => ({ type: 'group', label, fields });
const frames = async (count) => {
  for (let left = count; left > 0; left--) await new Promise(requestAnimationFrame);
};
const focused = () => document.activeElement.getBoundingClientRect();
const named = (role, name) => page.getByRole(role, { name });

const HEADER_HEIGHT = 120;

async function onPhoneWithHeader(position) {
  const size = [innerWidth, innerHeight] as const;
  const header = document.createElement('div');
  Object.assign(header.style, { position, top: 0, width: '100%', height: `${HEADER_HEIGHT}px`, zIndex: 9 });
  document.body.prepend(header);
  document.body.style.paddingTop = position === 'fixed' ? `${HEADER_HEIGHT}px` : '';
  onTestFinished(() => {
    header.remove();
    document.body.style.paddingTop = '';
    return page.viewport(...size);
  });
  await page.viewport(375, 667);
}

async function expectFocusBelowHeader() {
  await frames(4);
  expect(focused().top).toBeGreaterThanOrEqual(HEADER_HEIGHT);
  expect(focused().top).toBeLessThan(innerHeight - 40);
}

export function describeInSight({ mount }) {
  describe('in sight', () => {
    afterEach(() => scrollTo(0, 0));

    test('a link in the summary ends at its field, far down a long form', async () => {
      const form = await mount(fieldsOf(80, 'text'));
      await form.press();
      await button('Show 70 more').click();
      await link('Field 61 is required').click();
      await frames(25);
      expect(document.activeElement.name).toBe('f61');
      expect([focused().top > 0, focused().bottom < innerHeight]).toEqual([true, true]);
    });

    test('the summary counts every error, lists the first ten, and shows the rest when asked', async () => {
      const form = await mount(fieldsOf(13, 'string'));
      const links = () => summary().getByRole('link').elements();
      await form.press();
      await expect.element(summary()).toHaveAccessibleName('There are 13 things to fix');
      expect(links()).toHaveLength(10);

      await box('Field 2').fill('x');
      await expect.element(link('Field 11 is required')).toBeVisible();
      await button('Show 2 more').click();
      await expect.element(link('Field 12 is required')).toHaveFocus();
      expect(links()).toHaveLength(12);
      expect(summary().getByRole('button').elements()).toEqual([]);
    });

    test.each(['sticky', 'fixed'])('the summary and a focused field are clear of a %s header', async (position) => {
      await onPhoneWithHeader(position);
      const form = await mount(fieldsOf(30, 'string'));
      await form.press();
      await expect.element(summary()).toHaveFocus();
      await expectFocusBelowHeader();

      box('Field 20').element().focus();
      scrollBy(0, box('Field 19').element().getBoundingClientRect().top - 20);
      await userEvent.tab({ shift: true });
      await expect.element(box('Field 19')).toHaveFocus();
      await expectFocusBelowHeader();
    });

    test('a step’s heading is clear of a header', async () => {
      await onPhoneWithHeader('sticky');
      const fields = fieldsOf(40, 'string').map((field) => ({ ...field, required: false }));
      await mount({ layout: 'pages', fields: [step('One', fields.slice(0, 20)), step('Two', fields.slice(20))] });
      await button('Next').click();
      await expect.element(named('heading', /Two/)).toHaveFocus();
      await expectFocusBelowHeader();
    });

    test('for printing, long answers and closed sections unfold, and then fold again', async () => {
      const story = Array.from({ length: 60 }, (_, n) => `Line ${n + 1}`).join('\n');
      const secret = 'a password that is long enough to overflow';
      const { container } = await mount(
        [
          { name: 'pin', type: 'password' },
          { name: 'more', type: 'object', fields: [{ name: 'story', type: 'text' }] },
        ],
        { defaultValues: { pin: secret, more: { story } } },
      );
      await button('More').click();
      const before = container.innerText;
      dispatchEvent(new Event('beforeprint'));
      const printed = container.innerText;
      dispatchEvent(new Event('afterprint'));
      expect(printed).toContain(story);
      expect(printed).not.toContain(secret);
      expect(container.innerText).toBe(before);
      expect(before).not.toContain('Story');
    });

    test('under a page translator, headings, buttons, rows and errors stay current', async () => {
      const tags = { name: 'tags', type: 'list', item: { type: 'object', fields: fieldsOf(1, 'string') } };
      const { container } = await mount(
        { layout: 'pages', fields: [step('One', fieldsOf(2, 'string')), step('Two', [tags])] },
        { defaultValues: { tags: [{ f1: 'a' }, { f1: 'b' }] }, onSubmit: () => new Promise(() => {}) },
      );
      await expect.element(button('Next')).toBeVisible();
      onTestFinished(translatePage(container));
      const text = () => container.textContent;
      await button('NEXT').click();
      await expect.poll(text).toContain('2 THINGS TO FIX');
      await box('FIELD 1').fill('x');
      await expect.poll(text).toContain('1 THING TO FIX');
      expect(text()).not.toContain('FIELD 1 IS REQUIRED');
      await box('FIELD 2').fill('y');
      await button('NEXT').click();
      await expect.element(named('heading', /STEP 2 OF 3\s*TWO/)).toBeVisible();
      await button('Remove Tags 1').click();
      await expect.poll(text).toContain('TAGS 1');
      expect(text()).not.toContain('TAGS 2');
      await button('NEXT').click();
      await button('SUBMIT').click();
      await expect.element(button('SENDING…')).toBeVisible();
    });

    test('under a page translator, any widget’s text can change, come and go', async () => {
      function Counter() {
        const [count, setCount] = useState(0);
        return (
          <button type="button" data-testid="counter" onClick={() => setCount(count + 1)}>
            {count === 2 && <b>even </b>}
            {count < 3 && 'only '}
            {count} clicks
          </button>
        );
      }
      const { container } = await mount([{ name: 'a', type: 'string' }], { widgets: { string: Counter } });
      onTestFinished(translatePage(container));
      const counter = page.getByTestId('counter');
      for (const expected of ['ONLY 1 CLICKS', 'EVEN ONLY 2 CLICKS', '3 CLICKS', '4 CLICKS']) {
        await counter.click();
        await expect.poll(() => counter.element().textContent).toBe(expected);
      }
    });
  });
}
