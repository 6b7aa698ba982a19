// Opens a FeatureMap of 20,000 points, then zooms in step by step and pans at each step.
import { join } from 'node:path';
import { chromium } from 'playwright';
import { launchOptions } from '../scripts/chromium.mjs';
import { HOME, startSite } from './lib/site.mjs';
import { median, printTable } from './lib/stats.mjs';

const ROUNDS = 7;
const site = await startSite([['map', join(HOME, 'lib/map-page.jsx')]], []);
const browser = await chromium.launch(launchOptions());
const rounds = [];
try {
  while (rounds.length < ROUNDS) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(`${site.origin}/map.html`);
    rounds.push(await page.evaluate(() => globalThis.adapter.run()));
    await page.close();
  }
} finally {
  await browser.close();
  site.close();
}
const rows = Object.keys(rounds[0]).map((step) => {
  const times = rounds.flatMap((round) => round[step]);
  return [step, Math.round(median(times)), Math.round(Math.max(...times))];
});
printTable('20,000 points, ms until painted', ['step', 'median', 'worst'], rows);
