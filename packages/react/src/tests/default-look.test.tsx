import { afterEach, expect, test } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { EVERY_TYPE, EVERY_VALUE } from '../testing/every-type.ts';
import { box, button, mount } from '../testing/mount.tsx';

// What the default skin promises beyond the suite that every skin runs.
const { documentElement: html } = document;

afterEach(async () => {
  html.removeAttribute('style');
  await commands.emulateMedia({ forcedColors: null, reducedMotion: null });
});

test('every target is 44 px tall', async () => {
  const form = await mount(EVERY_TYPE, { defaultValues: EVERY_VALUE });
  await expect.element(box('Subject')).toBeVisible();
  const skipped = ':disabled, [tabindex="-1"], [type=radio]:not(:checked)';
  const targets = [...form.container.querySelectorAll('input, select, textarea, button')]
    .filter((control) => !control.matches(skipped))
    .map((control) => (control.matches('[type=radio], [type=checkbox]') ? control.labels[0] : control));
  expect(targets.filter((target) => target.offsetHeight < 44)).toEqual([]);
});

test('tokens set above the form reach it, and its rules reach nothing outside', async () => {
  html.style.setProperty('--formwork-accent', 'rgb(1, 2, 3)');
  await commands.emulateMedia({ reducedMotion: 'reduce' });
  await mount([]);
  // An earlier test may have left the mouse where the button now is.
  await userEvent.hover(html, { position: { x: 900, y: 1 } });
  expect(getComputedStyle(button('Submit').element())).toMatchObject({
    backgroundColor: 'rgb(1, 2, 3)',
    transitionDuration: '0s',
  });
  const rules = [...document.styleSheets]
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule.cssText.includes('formwork'));
  expect(new Set(rules.map((rule) => rule.name))).toEqual(new Set(['formwork']));
  const selectorsIn = (rule) => rule.selectorText ?? [...rule.cssRules].flatMap(selectorsIn);
  expect(rules.flatMap(selectorsIn).filter((selector) => !selector.includes('.formwork'))).toEqual([]);
});

test('a disabled Submit keeps the colour behind its label', async () => {
  html.style.setProperty('--formwork-accent', 'rgb(1, 2, 3)');
  await mount([], { disabled: true });
  expect(getComputedStyle(button('Submit').element()).backgroundColor).toBe('rgb(1, 2, 3)');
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
