// One sample of one builder, in a fresh browser context: open 300 fields, then type in the label of one in the middle.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { flat } from '../lib/workloads.mjs';

const { fields } = flat(300, false);
const { name, label } = fields[152];
const TEXT = 'abcdefghijklmnopqrst';
const KEY_GAP_MS = 25;
/** Longer than any kit's debounce, and than Chromium's wait before it saves a form's state. */
const REST_MS = 1200;
const IDLE_WINDOW_MS = 100;
const IDLE_CPU_MS = 2;

/** Where each kit draws the form and the label that is typed, and how a person gets to the box for it. */
export const KITS = {
  formwork: {
    file: 'formwork.jsx',
    canvas: '.formwork-builder-canvas',
    shown: '.formwork-builder-card[data-selected] label',
    box: '.formwork-builder-settings input[name=label]',
    select: (page) => page.locator('[data-path="fields,152"]').click(),
  },
  '@formio/js': {
    file: 'formio.js',
    canvas: '.formarea',
    // Its form changes only when the dialog is saved. Until then, the dialog has a preview of the one field.
    shown: '.component-preview label',
    save: '.formio-dialog [ref=saveButton]',
    box: '.formio-dialog input[name="data[label]"]',
    async select(page) {
      const card = page.locator('.builder-component', { has: page.locator(`.formio-component-${name}`) });
      await card.hover();
      await card.locator('[ref=editComponent]').dispatchEvent('click');
    },
  },
  '@bpmn-io/form-js-editor': {
    file: 'form-js.js',
    canvas: '.fjs-form-container',
    shown: `.fjs-element[data-id=${name}] label`,
    box: '.fjs-properties-panel [data-entry-id=label] [contenteditable]',
    async select(page) {
      await page.locator(`.fjs-element[data-id=${name}]`).click();
      const general = page.locator('[data-group-id=group-general] .bio-properties-panel-group-header');
      if (!(await general.getAttribute('class')).includes('open')) await general.click();
    },
  },
  floor: {
    file: 'floor.js',
    canvas: '#list',
    shown: `#${name}`,
    box: 'input',
    select: (page) => page.locator(`#${name}`).click(),
  },
};

/** Through the protocol itself, since Playwright's own way to evaluate costs the page time. */
const frame = (cdp) =>
  cdp.send('Runtime.evaluate', {
    expression: 'new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))',
    awaitPromise: true,
  });

/** Gives a function that tells the main thread's CPU milliseconds from the start of an action until the page is idle. */
async function meter(cdp) {
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function clock() {
    const { metrics } = await cdp.send('Performance.getMetrics');
    return metrics.find((metric) => metric.name === 'TaskDuration').value * 1000;
  }
  async function settle() {
    await sleep(REST_MS);
    await frame(cdp);
    for (let before = await clock(); ;) {
      await sleep(IDLE_WINDOW_MS);
      await frame(cdp);
      const after = await clock();
      if (after - before < IDLE_CPU_MS) return before;
      before = after;
    }
  }
  return async (action) => {
    await settle();
    const start = await clock();
    await action();
    return (await settle()) - start;
  };
}

export async function sample(browser, url, kit) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, locale: 'en-US' });
  context.setDefaultTimeout(120_000);
  try {
    const page = await context.newPage();
    await page.goto(url);
    const cdp = await context.newCDPSession(page);
    const cost = await meter(cdp);
    const textOf = (selector) => page.evaluate((one) => document.querySelector(one)?.textContent ?? '', selector);

    await page.evaluate((given) => void (window.prepared = adapter.prepare(given)), fields);
    const open = await cost(() =>
      page.evaluate(async () => {
        await new Promise((resolve) => setTimeout(resolve));
        await adapter.mount(document.getElementById('root'), window.prepared);
      }),
    );
    const drawn = new Set((await textOf(kit.canvas)).match(/Field \d+/g));
    const missing = fields.filter((field) => !drawn.has(field.label));
    assert.equal(missing.length, 0, `${missing.length} fields are not drawn`);

    await kit.select(page);
    await page.locator(kit.box).click();
    await page.keyboard.press('End');
    const typing = await cost(async () => {
      for (const key of TEXT) {
        await page.keyboard.press(key);
        await frame(cdp);
        await sleep(KEY_GAP_MS);
      }
    });
    const shown = await textOf(kit.shown);
    assert(shown.includes(label + TEXT), `the form shows “${shown.trim()}”, and not the typed label`);

    const commit = await cost(() =>
      page.evaluate((save) => (save ? document.querySelector(save).click() : document.activeElement.blur()), kit.save),
    );
    assert((await textOf(kit.canvas)).includes(label + TEXT), 'the typed label did not reach the form');
    return { open, key: typing / TEXT.length, label: typing + commit };
  } finally {
    await context.close();
  }
}
