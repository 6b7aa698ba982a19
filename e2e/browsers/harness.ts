import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFailed, onTestFinished, vi } from 'vitest';
import { ROOT } from '../../scripts/packages.mjs';
import type { Driver, Point } from './drivers/driver.ts';
import { chromium, firefox } from './drivers/puppeteer.ts';
import { webkit } from './drivers/webkit.ts';
import type { Target } from './probe.ts';
import { startSite } from './site.ts';

const BROWSERS = { Chromium: chromium, Firefox: firefox, WebKit: webkit };
const SCREENSHOTS = join(ROOT, 'e2e/browsers/__screenshots__');

function userOf(driver: Driver) {
  const ask = (question: string, target?: Target) => driver.evaluate(`probe.${question}(${JSON.stringify(target)})`);
  const reach = (target: Target) => vi.waitFor(() => ask('reach', target) as Promise<Point>, { timeout: 20_000 });
  const click = async (target: Target) => driver.click(await reach(target));
  return {
    driver,
    reach,
    click,
    async fill(target: Target, text: string) {
      await click(target);
      await driver.type(text);
    },
    texts: (target: Target) => ask('texts', target),
    state: (target: Target) => ask('state', target),
  };
}

/** Opens a file of `pages/` by its name. The test fails if the page throws or logs an error or a warning. */
type Open = (page: string) => Promise<ReturnType<typeof userOf>>;

/** Declares the same tests for each browser. */
export function inEachBrowser(declare: (open: Open, browser: string) => void): void {
  let site;
  beforeAll(async () => {
    site = await startSite();
    return site.close;
  });

  describe.each(Object.keys(BROWSERS))('%s', (browser) => {
    let driver: Driver;
    beforeAll(async () => void (driver = await BROWSERS[browser](site.url)));
    afterAll(() => driver?.close());

    declare(async (page) => {
      await driver.goto(new URL(page, site.url).href);
      onTestFinished(async () => expect(await driver.evaluate('probe.problems()')).toEqual([]));
      onTestFailed(async () => {
        mkdirSync(SCREENSHOTS, { recursive: true });
        writeFileSync(join(SCREENSHOTS, `${page}-${browser}.png`), await driver.screenshot());
      });
      return userOf(driver);
    }, browser);
  });
}
