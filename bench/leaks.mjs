// Mounts and unmounts a form with a map, and shows what is left after each hundred times.
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { launchOptions } from '../scripts/chromium.mjs';
import { HOME, startSite } from './lib/site.mjs';
import { printTable } from './lib/stats.mjs';

const site = await startSite([['leaks', join(HOME, 'lib/leak-page.jsx')]], []);
const browser = await chromium.launch(launchOptions());
const rows = [];
try {
  const page = await browser.newPage();
  const cdp = await page.context().newCDPSession(page);
  await page.goto(`${site.origin}/leaks.html`);
  let total = 0;
  // The first rounds load and compile the code.
  for (const times of [20, 100, 100, 100]) {
    for (let time = 0; time < times; time++) await page.evaluate(() => globalThis.adapter.cycle());
    await page.waitForTimeout(500);
    for (let pass = 0; pass < 3; pass++) await cdp.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await cdp.send('Memory.getDOMCounters');
    const { usedSize } = await cdp.send('Runtime.getHeapUsage');
    rows.push([(total += times), nodes, jsEventListeners, (usedSize / 1e6).toFixed(2)]);
  }
} finally {
  await browser.close();
  site.close();
}
printTable('what is left', ['mounts', 'DOM nodes', 'listeners', 'heap MB'], rows);
if (rows.at(-1)[1] > rows[0][1] || rows.at(-1)[2] > rows[0][2]) process.exitCode = 1;
