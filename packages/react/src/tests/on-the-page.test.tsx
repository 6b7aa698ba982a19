import { StrictMode } from 'react';
import { createPortal } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { Form } from '../index.ts';
import { EVERY_TYPE, EVERY_VALUE } from '../testing/every-type.ts';
import { box, button, errors, mount, violations } from '../testing/mount.tsx';

const { documentElement: html } = document;
const overflows = () => html.scrollWidth > html.clientWidth;

afterEach(async () => {
  html.removeAttribute('style');
  await commands.emulateMedia({ forcedColors: null, reducedMotion: null });
  await page.viewport(1000, 800);
});

test.each(['light', 'dark'])('axe finds nothing in %s, with errors showing', async (scheme) => {
  Object.assign(html.style, { colorScheme: scheme, background: 'Canvas' });
  const form = await mount(EVERY_TYPE);
  await form.press();
  await expect.poll(() => errors().length).toBeGreaterThan(20);
  expect(await violations(form.container)).toEqual([]);
  await expect.element(box('Email')).toHaveAccessibleDescription('A hint Email is required');
  await expect.element(page.getByRole('group', { name: 'All' })).toBeVisible();
  await expect.element(page.getByText('<b>Text</b>')).toBeVisible();
});

test.each([
  ['320 px', 320, 'ltr', '100%'],
  ['320 px, right to left', 320, 'rtl', '100%'],
  ['200% text', 640, 'ltr', '200%'],
])('nothing overflows at %s', async (_name, width, dir, fontSize) => {
  await page.viewport(width, 700);
  html.style.fontSize = fontSize;
  const form = await mount(EVERY_TYPE, { dir, defaultValues: EVERY_VALUE });
  const outside = [...form.container.querySelectorAll('input, select, textarea, button')].filter((control) => {
    const { left, right } = control.getBoundingClientRect();
    return left < 0 || right > width;
  });
  expect(outside).toEqual([]);
  expect(overflows()).toBe(false);
});

test('Tab reaches every control, and every target is 44 px tall', async () => {
  const form = await mount(EVERY_TYPE, { defaultValues: EVERY_VALUE });
  const skipped = ':disabled, [tabindex="-1"], [type=radio]:not(:checked)';
  const unreached = new Set(
    [...form.container.querySelectorAll('input, select, textarea, button')].filter(
      (control) => !control.matches(skipped),
    ),
  );
  const targetOf = (control) => (control.matches('[type=radio], [type=checkbox]') ? control.labels[0] : control);
  expect([...unreached].filter((control) => targetOf(control).offsetHeight < 44)).toEqual([]);
  form.container.addEventListener('focusin', ({ target }) => unreached.delete(target));
  while (document.activeElement.type !== 'submit') await userEvent.tab();
  expect([...unreached]).toEqual([]);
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
  const ids = Array.from(document.querySelectorAll('[id]'), ({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  const [first, second] = forms.map(({ container }) => container.querySelector('[type=radio]').name);
  expect(first).not.toBe(second);
});

test('a form in a dialog does not submit the form behind it', async () => {
  const inner = vi.fn();
  const Dialog = () =>
    createPortal(
      <dialog open>
        <Form definition={[{ name: 'inner', type: 'string' }]} onSubmit={inner} />
      </dialog>,
      document.body,
    );
  const outer = await mount([{ name: 'host', type: 'string' }], { widgets: { string: Dialog } });
  expect(box('Inner').element().offsetWidth).toBeGreaterThan(200);
  await userEvent.type(box('Inner'), 'a{Enter}');
  await expect.poll(() => inner.mock.calls).toEqual([[{ inner: 'a' }]]);
  expect(outer.onSubmit).not.toHaveBeenCalled();
});

test('it renders on a server with its values, and hydrates with no warning', async () => {
  await import('../node.ts');
  const logged = vi.spyOn(console, 'error');
  const onSubmit = vi.fn();
  const app = (
    <StrictMode>
      <Form definition={EVERY_TYPE} defaultValues={{ ...EVERY_VALUE, text: 'a' }} onSubmit={onSubmit} />
    </StrictMode>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  await expect.element(box('Uri')).toHaveValue('urn:a');
  const root = hydrateRoot(container, app);
  await box('Uri').fill('urn:b');
  await button('Submit').click();
  await expect.poll(() => onSubmit.mock.lastCall?.[0].uri).toBe('urn:b');
  expect(logged).not.toHaveBeenCalled();
  root.unmount();
  container.remove();
});

test('tokens set above the form reach it, and its rules reach nothing outside', async () => {
  html.style.setProperty('--formwork-accent', 'rgb(1, 2, 3)');
  await commands.emulateMedia({ reducedMotion: 'reduce' });
  await mount([]);
  expect(getComputedStyle(button('Submit').element())).toMatchObject({
    backgroundColor: 'rgb(1, 2, 3)',
    transitionDuration: '0s',
  });
  const rules = [...document.styleSheets]
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule.cssText.includes('formwork'));
  expect(new Set(rules.map((rule) => rule.name))).toEqual(new Set(['formwork']));
  expect(
    rules.flatMap((layer) => [...layer.cssRules]).filter((rule) => !rule.selectorText.includes('.formwork')),
  ).toEqual([]);
});

test('in forced colours, the chosen segment still stands out', async () => {
  await commands.emulateMedia({ forcedColors: 'active' });
  await mount([{ name: 't', type: 'triple-pattern' }]);
  const widths = page
    .getByRole('radio')
    .elements()
    .map((segment) => getComputedStyle(segment.parentElement).borderTopWidth);
  expect(widths).toEqual(['3px', '1px']);
});
