import '@formwork/radix/shadcn.css';
import '@formwork/radix/styles.css';
import { Form } from '@formwork/react';
import { expect, test } from 'vitest';
import { render } from 'vitest-browser-react';
import { box, button } from '../../../react/src/testing/skin-suite/find.ts';
import { radix } from '../index.ts';

const THEME = `
  :root { --background: oklch(1 0 0); --foreground: oklch(0.2 0 0); --primary: oklch(0.4 0.1 150); --radius: 12px }
  .dark { --background: oklch(0.1 0 0); --foreground: oklch(0.9 0 0); --primary: oklch(0.8 0.1 150) }
  .serif { font-family: serif }
  .own { --formwork-accent: rgb(1, 2, 3) }
  * { transition: none !important }`;

async function lookOf(around, className) {
  await render(
    <div className={around}>
      <style>{THEME}</style>
      <Form definition={[{ name: 'name', type: 'string' }]} plugins={[radix()]} className={className} />
    </div>,
  );
  await box('Name').hover();
  const { backgroundColor, color, borderRadius, colorScheme } = getComputedStyle(box('Name').element());
  const accent = getComputedStyle(button('Submit').element()).backgroundColor;
  return [backgroundColor, color, accent, borderRadius, colorScheme];
}

test('a form follows shadcn’s theme', async () => {
  expect(await lookOf()).toEqual(['oklch(1 0 0)', 'oklch(0.2 0 0)', 'oklch(0.4 0.1 150)', '10px', 'normal']);
});

test('a form follows .dark', async () => {
  expect(await lookOf('dark')).toEqual(['oklch(0.1 0 0)', 'oklch(0.9 0 0)', 'oklch(0.8 0.1 150)', '10px', 'dark']);
});

test('a form takes the page’s font', async () => {
  await lookOf('serif');
  expect(getComputedStyle(box('Name').element()).fontFamily).toBe('serif');
});

test('a token that is set on the form wins', async () => {
  expect(await lookOf(undefined, 'own')).toContain('rgb(1, 2, 3)');
});
