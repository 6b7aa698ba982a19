import { afterEach, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { mount } from '../testing/mount.tsx';

const KINDS = [
  { type: 'string' },
  { type: 'number' },
  { type: 'boolean' },
  { type: 'enum', choices: ['a', 'b', 'c', 'd', 'e'] },
];
const fieldsOf = (count) =>
  Array.from({ length: count }, (_, n) => ({ name: `f${n}`, label: `Field ${n}`, hint: `Hint ${n}`, ...KINDS[n % 4] }));
const list = [{ name: 'rows', type: 'list', item: { type: 'object', fields: fieldsOf(4) } }];
const rows = Array.from({ length: 100 }, (_, n) => ({ f0: `row ${n}` }));
const named = (name) => document.querySelector(`[name="${name}"]`);
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

afterEach(() => scrollTo(0, 0));

test('Tab, find-in-page and the summary reach fields that have not been drawn', async () => {
  const form = await mount([...fieldsOf(400), { name: 'last', type: 'string', required: true }]);
  await frame();
  expect(named('f200').checkVisibility({ contentVisibilityAuto: true })).toBe(false);
  named('f199').focus({ preventScroll: true });
  await userEvent.tab();
  expect(document.activeElement).toBe(named('f200'));
  expect(window.find('Hint 333')).toBe(true);

  await form.press();
  await page.getByRole('link', { name: 'Last is required' }).click();
  expect(document.activeElement).toBe(named('last'));
  await expect.element(page.elementLocator(named('last'))).toBeInViewport();
});

test.each([
  ['fields', fieldsOf(400), {}],
  ['rows', list, { rows }],
])('the scrollbar does not jump as %s are drawn', async (_kind, definition, defaultValues) => {
  await mount(definition, { defaultValues });
  await frame();
  const estimated = document.documentElement.scrollHeight;
  for (let top = 0; top < document.documentElement.scrollHeight; top += innerHeight * 1.5) {
    scrollTo(0, top);
    await frame();
    await frame();
  }
  expect(Math.abs(document.documentElement.scrollHeight / estimated - 1)).toBeLessThan(0.02);
});

test('a box that has had the focus still follows its row’s name', async () => {
  await mount(list, { defaultValues: { rows: rows.slice(0, 2) } });
  const box = named('rows.1.f0');
  await userEvent.type(box, '!');
  document.querySelector('[data-action=remove]').click();
  expect([box.name, box.value]).toEqual(['rows.0.f0', expect.stringContaining('!')]);
});
