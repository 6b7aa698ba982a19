import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchOptions } from '../scripts/chromium.mjs';
import { spawnServe } from '../scripts/spawn-server.mjs';

export const ROOT = join(import.meta.dirname, '..');
export const scratch = mkdtempSync(join(tmpdir(), 'formwork-e2e-'));

let browser;
beforeAll(async () => void (browser = await chromium.launch(launchOptions())));
afterAll(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
});

/** Runs `formwork serve` with a built app, as `npm start` does, for the length of one test. */
export async function serve({ database, port = 0, app = join(ROOT, 'apps/demo/dist'), command } = {}) {
  const file = database ?? join(scratch, `${crypto.randomUUID()}.sqlite`);
  const env = { PORT: String(port), DATABASE_URL: file, FORMWORK_LOG_LEVEL: 'error' };
  const { url, child, exited } = await spawnServe(['--static', app], env, command);
  async function restart() {
    child.kill('SIGTERM');
    await exited;
    return serve({ database: file, port: new URL(url).port, app });
  }
  return { url, restart };
}

/** A colour that is on its way from one scheme to the other has the contrast of neither. */
async function finishTransitions() {
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  for (const animation of document.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
}

/** A browser of its own. The test fails on any error in the page, a breach of its policy included. */
export async function visitor(options) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
  context.setDefaultTimeout(15_000);
  const page = await context.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (entry) => {
    if (['error', 'warning'].includes(entry.type()) && !entry.text().startsWith('Failed to load resource'))
      problems.push(entry.text());
  });
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  const byRole = (role) => (name) => page.getByRole(role, { name, exact: true });
  return {
    page,
    box: byRole('textbox'),
    button: byRole('button'),
    link: byRole('link'),
    tab: byRole('tab'),
    sees: (text) => page.getByText(text).filter({ visible: true }).first().waitFor(),
    /** What axe finds, in light and in dark. */
    async violations() {
      await page.evaluate(axe.source);
      const found = [];
      for (const colorScheme of ['dark', 'light']) {
        await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
        await page.evaluate(finishTransitions);
        const { violations } = await page.evaluate(() => globalThis.axe.run());
        found.push(...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme} ${id}: ${html}`)));
      }
      return found;
    },
  };
}
