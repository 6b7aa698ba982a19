import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { scratch, serve, visitor } from '../e2e/harness.ts';
import { RELEASES } from './releases.ts';

/** Bundles a page as its host would, and opens it. */
async function open(file) {
  const app = mkdtempSync(join(scratch, 'app-'));
  const options = { bundle: true, format: 'esm', outdir: app, jsx: 'automatic', logLevel: 'error' };
  const { metafile } = await build({ ...options, entryPoints: { page: file }, metafile: true });
  expect(Object.keys(metafile.inputs).filter((input) => /^packages\/[^/]+\/src\//.test(input))).toEqual([]);
  const hasStyles = Object.keys(metafile.outputs).some((output) => output.endsWith('page.css'));
  writeFileSync(
    join(app, 'index.html'),
    `<!doctype html><meta charset="utf-8"><meta property="csp-nonce" nonce="__CSP_NONCE__">
    ${hasStyles ? '<link rel="stylesheet" href="/page.css">' : ''}<main></main><script type="module" src="/page.js"></script>`,
  );
  const { page } = await visitor({ reducedMotion: 'reduce' });
  await page.goto((await serve({ app })).url);
  return page;
}

/** A value of the token's kind that nothing else on the page has. */
function probeFor(token, index) {
  if (/-font(?:-mono)?$/.test(token)) return `Probe${index}x`;
  return /-(?:size|radius|gap|height)$/.test(token) ? `${600 + index}.5px` : `rgb(1, 2, ${index})`;
}

describe.each(RELEASES)('release $version', ({ folder, list, surface }) => {
  test.each(list('programs/*.node.ts'))('%s runs', async (file) => {
    const env = { FORMWORK_URL: (await serve()).url };
    const child = spawn(process.execPath, ['--no-warnings', join(folder, file)], { env, timeout: 100_000 });
    const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    expect([errors, status]).toEqual(['', 0]);
  });

  test.each(list('programs/*.page.tsx'))('%s works in a browser', async (file) => {
    const { default: visit } = await import(join(folder, file.replace('.page.tsx', '.visit.ts')));
    await expect(visit(await open(join(folder, file)))).resolves.toBeUndefined();
  });

  test('each CSS token, set around a form, changes how it looks', async () => {
    const page = await open(join(folder, 'programs/survey.page.tsx'));
    // An error and a warning, for their colours.
    await page.getByRole('textbox', { name: 'Link' }).fill('not a {{.Link}}');
    await page.getByRole('button', { name: 'Report' }).click();
    await page.locator('[data-invalid]').first().waitFor();

    // A map loads once it is in view.
    await page.locator('[data-field-type="point"]').scrollIntoViewIfNeeded();

    const isUsed = (value) =>
      page.evaluate(
        (value) =>
          [...document.querySelectorAll('.survey, .survey *')].some((element) => {
            const style = getComputedStyle(element);
            return [...style].some((name) => !name.startsWith('--') && style.getPropertyValue(name).includes(value));
          }),
        value,
      );
    const set = (token, value) =>
      page.evaluate(([token, value]) => document.querySelector('main').style.setProperty(token, value), [token, value]);
    for (const [index, token] of surface.cssTokens.entries()) {
      const value = probeFor(token, index);
      expect([token, await isUsed(value)]).toEqual([token, false]);
      await set(token, value);
      await expect.poll(async () => [token, await isUsed(value)]).toEqual([token, true]);
      await set(token, '');
    }
  });
});
