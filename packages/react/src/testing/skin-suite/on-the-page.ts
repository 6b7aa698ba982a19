import { version } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { violations } from '../axe.ts';
import { EVERY_TYPE, EVERY_VALUE } from '../every-type.ts';
import { box, button, checkbox, combobox, controls, errors, group, option, radio, slider, summary } from './find.ts';
import { keysAt, tabTo } from './keyboard.ts';
import { takeRefusals } from './strict-policy.ts';

const { documentElement: html } = document;

const overflows = () => html.scrollWidth > html.clientWidth;

/** Some editors load on demand. */
async function everyTypeIsDrawn() {
  await expect.element(box('Subject')).toBeVisible();
  await expect.element(box('Longitude').first()).toBeVisible();
  await expect.element(box('Or type your name')).toBeVisible();
}

export function describeOnThePage({ mount, app, driver }) {
  describe('on the page', () => {
    afterEach(async () => {
      html.removeAttribute('style');
      await commands.emulateMedia({ colorScheme: null });
      await page.viewport(1000, 800);
    });

    test.each(['light', 'dark'])('axe finds nothing in %s, with errors showing', async (scheme) => {
      await commands.emulateMedia({ colorScheme: scheme });
      Object.assign(html.style, { colorScheme: scheme, background: 'Canvas' });
      const form = await mount(EVERY_TYPE);
      await everyTypeIsDrawn();
      await form.press();
      await expect.poll(() => errors().length).toBeGreaterThan(20);
      expect(await violations(form.container)).toEqual([]);
      await expect.element(box('Email')).toHaveAccessibleDescription('A hint Email is required');
      await expect.element(group('All')).toBeVisible();
      await expect.element(page.getByText('<b>Text</b>')).toBeVisible();
    });

    test('each control has a label, and each field’s hint and error are tied to its control or its group', async () => {
      const form = await mount(EVERY_TYPE);
      await everyTypeIsDrawn();
      await form.press();
      await expect.element(summary()).toHaveFocus();
      for (const control of controls()) expect(control).toHaveAccessibleName();

      const named = [...controls(), ...page.getByRole('group').or(page.getByRole('radiogroup')).elements()];
      const descriptionOf = (element) =>
        (element.getAttribute('aria-describedby') ?? '')
          .split(' ')
          .map((id) => document.getElementById(id)?.textContent)
          .join(' ');
      const untied = Object.keys(EVERY_VALUE).filter((type) => {
        const field = form.container.querySelector(`[data-field-type="${type}"]`);
        const expected = field.hasAttribute('data-invalid') ? /^A hint \S/ : /^A hint$/;
        return !named.some((element) => field.contains(element) && expected.test(descriptionOf(element)));
      });
      expect(untied).toEqual([]);
      await expect.element(box('Email')).toBeRequired();
      await expect.element(box('Email')).toBeInvalid();
      for (const name of ['Enum', 'Choices', 'Mapping', 'Point', 'Rows'])
        await expect.element(group(name)).toBeVisible();
    });

    test('a host can style by data-field-type, data-invalid and data-action', async () => {
      const form = await mount([
        { name: 'age', type: 'int', required: true },
        { name: 'tag', type: 'string', size: '2+' },
      ]);
      const field = box('Age').element().closest('[data-field-type]');
      expect(field.dataset.fieldType).toBe('int');
      expect(form.container.querySelector('[data-invalid]')).toBeNull();
      await form.press();
      await expect.element(field).toHaveAttribute('data-invalid');
      const names = ['Add to Tag', 'Move Tag 2 up', 'Move Tag 1 down', 'Remove Tag 1'];
      expect(names.map((name) => button(name).element().dataset.action)).toEqual([
        'add',
        'move-up',
        'move-down',
        'remove',
      ]);
    });

    test.each([
      ['320 px', 320, 'ltr', '100%'],
      ['320 px, right to left', 320, 'rtl', '100%'],
      // Zoom halves the width of a 1280 px window.
      ['200% zoom', 640, 'ltr', '100%'],
      ['200% text', 640, 'ltr', '200%'],
    ])('nothing overflows at %s, with an error showing', async (_name, width, dir, fontSize) => {
      await page.viewport(width, 700);
      html.style.fontSize = fontSize;
      const form = await mount(EVERY_TYPE, { dir, defaultValues: { ...EVERY_VALUE, email: 'nowhere' } });
      await everyTypeIsDrawn();
      await form.press();
      await expect.element(summary()).toHaveFocus();
      const outside = controls().filter((control) => {
        const { left, right } = control.getBoundingClientRect();
        return left < 0 || right > width;
      });
      expect(outside).toEqual([]);
      expect(overflows()).toBe(false);
    });

    test('right to left, the layout is mirrored, and so is a list of choices', async () => {
      const choices = Array.from({ length: 80 }, (_, index) => `c${index}`);
      await mount(
        [
          { name: 'ok', type: 'boolean' },
          { name: 'tag', type: 'string', size: '2' },
          { name: 'many', type: 'enum', choices },
        ],
        { dir: 'rtl' },
      );
      const leftOf = (locator) => locator.element().getBoundingClientRect().left;
      expect(leftOf(checkbox('Ok'))).toBeGreaterThan(leftOf(page.getByText('Ok', { exact: true })));
      expect(leftOf(button('Move Tag 1 up'))).toBeGreaterThanOrEqual(leftOf(button('Move Tag 1 down')));
      await combobox('Many').click();
      expect(getComputedStyle(await option('c1').findElement()).direction).toBe('rtl');
    });

    test('Tab reaches every control', async () => {
      const form = await mount(EVERY_TYPE, { defaultValues: EVERY_VALUE });
      await everyTypeIsDrawn();
      const skipped = new Set(page.getByRole('radio', { checked: false }).elements());
      const unreached = new Set(
        controls().filter((control) => !skipped.has(control) && !control.matches(':disabled, [tabindex="-1"]')),
      );
      expect(unreached.size).toBeGreaterThan(Object.keys(EVERY_VALUE).length);
      form.container.addEventListener('focusin', ({ target }) => unreached.delete(target));
      await tabTo(form.submitButton);
      expect([...unreached]).toEqual([]);
    });

    test('a form is filled in and sent with the keyboard alone', async () => {
      const form = await mount([
        { name: 'name', type: 'string' },
        { name: 'ok', type: 'boolean' },
        { name: 'few', type: 'enum', choices: ['one', 'two'] },
        { name: 'more', type: 'enum', choices: ['a', 'b', 'c', 'd', 'e'] },
        { name: 'some', type: 'choices', choices: ['x', 'y'] },
        { name: 'level', type: 'range', min: 0, max: 9, default: 4 },
      ]);
      await keysAt(box('Name'), 'Ada');
      await keysAt(checkbox('Ok'), ' ');
      // The key is held, since some radio groups move the focus on a timer and check only while it is down.
      await keysAt(radio('one'), ' {ArrowDown>}');
      await expect.element(radio('two')).toBeChecked();
      await userEvent.keyboard('{/ArrowDown}');
      await tabTo(combobox('More'));
      await driver.chooseByKeyboard('More', 'c');
      await keysAt(checkbox('y'), ' ');
      await tabTo(slider('Level slider'));
      await driver.stepSliderUp('Level');
      await keysAt(form.submitButton, '{Enter}');
      await expect
        .poll(() => form.onSubmit.mock.calls.map(([values]) => [values]))
        .toEqual([[{ name: 'Ada', ok: true, few: 'two', more: 'c', some: ['y'], level: 5 }]]);
    });

    test.each([
      ['forms', (fields) => [{ name: 'level', type: 'form', fields }]],
      ['rows', (fields) => [{ name: 'level', type: 'object', size: '1+', fields }]],
    ])('twenty levels of %s stay readable on a phone', async (_name, wrap) => {
      await page.viewport(320, 700);
      await mount(Array.from({ length: 20 }).reduce(wrap, [{ name: 'deepest', type: 'string' }]));
      expect(box('Deepest').element().offsetWidth).toBeGreaterThan(220);
      expect(overflows()).toBe(false);
    });

    test('the same form twice shares no id and no radio group', async () => {
      const forms = [await mount(EVERY_TYPE), await mount(EVERY_TYPE)];
      await expect.poll(() => box('Subject').elements()).toHaveLength(2);
      const ids = Array.from(document.querySelectorAll('[id]'), ({ id }) => id);
      expect(new Set(ids).size).toBe(ids.length);
      const [first, second] = forms.map(({ locator }) =>
        locator
          .getByRole('radio', { includeHidden: true })
          .elements()
          .map(({ name }) => name),
      );
      expect(first.filter((name) => name && second.includes(name))).toEqual([]);
      await radio('a', forms[0].locator).click();
      await radio('b', forms[1].locator).click();
      await expect.element(radio('a', forms[0].locator)).toBeChecked();
      await expect.element(radio('b', forms[1].locator)).toBeChecked();
    });

    test('it renders on a server with its values, and hydrates with no warning', async () => {
      await import('../../node.ts');
      const logs = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')];
      const [onSubmit, onRecoverableError] = [vi.fn(), vi.fn()];
      const view = app({ definition: EVERY_TYPE, defaultValues: { ...EVERY_VALUE, text: 'a' }, onSubmit });
      const container = document.body.appendChild(document.createElement('div'));
      onTestFinished(() => {
        container.remove();
        for (const log of logs) log.mockRestore();
      });
      // React 18 warns of layout effects only because this "server" has a document. `test:hosts` uses a real one.
      logs[0].mockImplementation(() => {});
      container.innerHTML = renderToString(view);
      expect(logs[0].mock.calls.filter(([text]) => !/useLayoutEffect does nothing/.test(text))).toEqual([]);
      logs[0].mockReset();
      await expect.element(box('Uri')).toHaveValue('urn:a');
      await expect.element(radio('b')).toBeChecked();
      const fromServer = box('Uri').element();
      // A nonce cannot cover a `style` attribute in a server's HTML, and most component libraries write some.
      expect((await takeRefusals()).filter(({ directive }) => directive !== 'style-src-attr')).toEqual([]);

      const root = hydrateRoot(container, view, { onRecoverableError });
      onTestFinished(() => root.unmount());
      await box('Uri').fill('urn:b');
      await button('Submit').click();
      await expect.poll(() => onSubmit.mock.lastCall?.[0].uri).toBe('urn:b');
      expect(box('Uri').element()).toBe(fromServer);
      expect(logs.flatMap((log) => log.mock.calls)).toEqual([]);
      // A known limit of React 18, which draws a part that loads on demand anew if the form renders before it hydrates.
      const isKnown = ({ message }) => version.startsWith('18.') && message.includes('before it finished hydrating');
      expect(onRecoverableError.mock.calls.filter(([error]) => !isKnown(error))).toEqual([]);
    });
  });
}
