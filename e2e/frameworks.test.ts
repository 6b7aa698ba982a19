import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { compile } from 'tailwindcss';
import { beforeAll, describe, expect, test } from 'vitest';
import { faint, looks } from './frameworks/measure.ts';
import { ROOT, scratch, visitor } from './harness.ts';

const read = (specifier) => readFileSync(createRequire(import.meta.url).resolve(specifier), 'utf8');
const styles = read('formwork/react/styles.css');
const unreset = read('formwork/react/unreset.css');
const bootstrap = read('bootstrap/dist/css/bootstrap.css');
const tailwind = (await compile(read('tailwindcss/index.css'))).build(['p-8']);
const tailwind3 = read('tailwindcss3/src/css/preflight.css').replace(/theme\('[^']+', (.*)\)/g, '$1');
const ORDER = '@layer theme, base, formwork, components, utilities;';

const LAYOUT =
  'main { display: grid; grid-template-columns: repeat(3, 520px); gap: 24px; align-items: start; padding: 16px }';
const DARK = { css: ':root { color-scheme: dark }' };
const PAINTED = { css: 'body { background: oklch(0.21 0.03 265); color: #e5e7eb }' };
const BOOTSTRAP_DARK = { attributes: 'data-bs-theme="dark"' };

const HOSTS = [
  ['Bootstrap 5 first', { sheets: [bootstrap, styles, unreset] }, BOOTSTRAP_DARK],
  ['Bootstrap 5 last', { sheets: [unreset, styles, bootstrap] }, BOOTSTRAP_DARK],
  ['Tailwind 4 first', { sheets: [tailwind, styles] }, PAINTED],
  ['Tailwind 4 last', { sheets: [styles, tailwind] }, DARK],
  ['MUI', { sheets: [styles], query: '?mui=light' }, { query: '?mui=dark' }],
  ['Tailwind 3', { sheets: [styles, unreset, tailwind3] }, PAINTED],
  ['normalize.css', { sheets: [styles, unreset, read('normalize.css')] }, DARK],
  ['a layered reset', { sheets: ['@layer reset, formwork;', styles, `@layer reset { ${bootstrap} }`] }, BOOTSTRAP_DARK],
];

beforeAll(() =>
  build({
    entryPoints: [join(ROOT, 'e2e/frameworks/page.tsx')],
    outdir: scratch,
    minify: true,
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  }),
);

async function open({ sheets, css = '', attributes = '', query = '' }) {
  const { page, button } = await visitor({ viewport: { width: 1660, height: 1400 }, reducedMotion: 'reduce' });
  const body = `<!doctype html><html ${attributes}><meta charset="utf-8">
    ${[...sheets, css, LAYOUT].map((sheet) => `<style>${sheet}</style>`).join('')}
    <link rel="stylesheet" href="/page.css"><main></main><script type="module" src="/page.js"></script>`;
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname.startsWith('/page.')) return route.fulfill({ path: join(scratch, pathname) });
    return route.fulfill({ body, contentType: 'text/html' });
  });
  await page.goto(`http://localhost/${query}`);
  await page.locator('.leaflet-control-zoom').waitFor();
  await page.locator('.cm-editor').waitFor();
  return { page, button };
}

/** Shows errors, the review of the steps, and an open list. */
async function openInUse(host) {
  const { page } = await open(host);
  const submit = (id) => page.locator(`#${id}`).evaluate((form) => form.requestSubmit());
  await submit('errors');
  await page.locator('#errors .formwork-summary').waitFor();
  await submit('steps');
  await page.locator('#steps [type=url], #steps [inputmode=url]').waitFor();
  await submit('steps');
  await page.locator('.formwork-review').first().waitFor();
  await page.locator('#rich .formwork-search input').fill('r');
  await page.locator('.formwork-popup li').first().hover();
  await page.locator('[data-highlighted]').waitFor();
  return page;
}

const looksOf = async (page) => JSON.parse(await page.evaluate(looks));
const styleOf = (page, selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, property) => getComputedStyle(element)[property], property);

describe.each(['light', 'dark'])('in %s', (scheme) => {
  let alone;

  test.each(HOSTS)('beside %s, the form looks as it does alone', async (_name, host, dark) => {
    alone ??= await looksOf(await openInUse({ sheets: [styles], ...(scheme === 'dark' && DARK) }));
    const page = await openInUse({ ...host, ...(scheme === 'dark' && dark) });
    const beside = await looksOf(page);
    const differences = Object.keys({ ...alone, ...beside })
      .filter((key) => alone[key] !== beside[key])
      .map((key) => `${key.replace(/^\d+ /, '')}: ${beside[key]}, not ${alone[key]}`);
    expect([...new Set(differences)]).toEqual([]);
    expect(await page.evaluate(faint)).toEqual([]);
    // Native pickers and autofill take their colours from this.
    expect((await styleOf(page, '[type=date]', 'colorScheme')) === 'dark').toBe(scheme === 'dark');
  });
});

test('the form follows MUI from light to dark and back', async () => {
  const { page, button } = await open({ sheets: [styles], query: '?mui=light' });
  for (const scheme of ['dark', 'normal']) {
    await button('Switch theme').click();
    await expect.poll(() => styleOf(page, '[type=date]', 'colorScheme')).toBe(scheme);
  }
});

test('on a light card in a dark page, the form stays light', async () => {
  const { page } = await open({ sheets: [styles], css: `${PAINTED.css} main > div { background: #fff }` });
  await expect.poll(() => styleOf(page, '#filled', 'colorScheme')).toBe('dark');
  expect(await styleOf(page, '#rich', 'colorScheme')).toBe('normal');
});

test.each([
  ['after Formwork', [styles, tailwind]],
  ['before Formwork, with the order named', [ORDER, tailwind, styles]],
  ['beside unreset.css', [styles, unreset, tailwind]],
])("Tailwind's utilities win %s", async (_name, sheets) => {
  const { page } = await open({ sheets });
  await page.locator('#filled [type=date]').evaluate((input) => input.classList.add('p-8'));
  expect(await styleOf(page, '#filled [type=date]', 'paddingTop')).toBe('32px');
});

test.each([
  ['by tag name', ['input { border-radius: 3px }', styles]],
  ['by class, beside unreset.css', ['.formwork-input { border-radius: 3px }', styles, unreset]],
])("the host's unlayered rule wins %s", async (_name, sheets) => {
  const { page } = await open({ sheets });
  expect(await styleOf(page, '[type=date]', 'borderRadius')).toBe('3px');
});
