// The scenarios. Each opens a fresh browser context, so every sample has a cold JIT.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { createWorkload } from './workloads.mjs';

const TEXT = 'abcdefghijklmnopqrst';
const KEY_GAP_MS = 25; // longer than JSON Forms' 10 ms debounce, so that keys never coalesce
const TYPING_BUDGET_MS = 3000; // slow contenders stop early, but not before MIN_KEYS
const MIN_KEYS = 4;
const IDLE_WINDOW_MS = 100;
const IDLE_CPU_MS = 2;
const STARTUP_MS = 300; // a new context keeps the browser's other processes busy for a moment
const STATE_SAVE_MS = 1200; // Chromium saves a form's state for its history a second after the controls appear
const PAGE_TIMEOUT_MS = 180_000;

async function withPage(browser, url, scenario) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, locale: 'en-US' });
  const watchdog = setTimeout(() => context.close(), PAGE_TIMEOUT_MS);
  try {
    const page = await context.newPage();
    const cdp = await context.newCDPSession(page);
    await page.goto(url);
    await sleep(STARTUP_MS);
    // Thread CPU time rather than wall time: far less sensitive to a busy machine.
    await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
    return await scenario(instrument(page, cdp));
  } finally {
    clearTimeout(watchdog);
    await context.close();
  }
}

function instrument(page, cdp) {
  async function call(method, ...args) {
    const { result, exceptionDetails } = await cdp.send('Runtime.evaluate', {
      expression: `bench.${method}(...${JSON.stringify(args)})`,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(`${method}: ${exceptionDetails.exception.description.split('\n')[0]}`);
    return result.value;
  }

  async function clocks() {
    const { metrics } = await cdp.send('Performance.getMetrics');
    const ms = (name) => metrics.find((metric) => metric.name === name).value * 1000;
    return {
      task: ms('TaskDuration'),
      ssl: ms('ScriptDuration') + ms('RecalcStyleDuration') + ms('LayoutDuration'),
    };
  }

  /** Waits for a quiet window, and returns the clocks as they stood when it began. */
  async function settle() {
    await call('frame');
    for (let before = await clocks(); ;) {
      await sleep(IDLE_WINDOW_MS);
      await call('frame');
      const after = await clocks();
      if (after.task - before.task < IDLE_CPU_MS) return before;
      before = after;
    }
  }

  /** Main-thread CPU milliseconds from the start of `action` until the page is idle again. */
  async function cost(action) {
    const start = await clocks();
    await action();
    const end = await settle();
    return Object.fromEntries(Object.keys(end).map((key) => [key, end[key] - start[key]]));
  }

  async function heap() {
    await cdp.send('HeapProfiler.collectGarbage');
    return (await cdp.send('Runtime.getHeapUsage')).usedSize;
  }

  /** Per-key cost of real key events in the probe field; the blur that follows is timed apart. */
  async function type() {
    await call('focusProbe');
    const { probeValue } = await call('state');
    await settle();
    let keys = 0;
    const deadline = Date.now() + TYPING_BUDGET_MS;
    const total = await cost(async () => {
      while (keys < TEXT.length && (keys < MIN_KEYS || Date.now() < deadline)) {
        await page.keyboard.press(TEXT[keys++]);
        await call('frame');
        await sleep(KEY_GAP_MS);
      }
    });
    const blur = await cost(() => call('blur'));
    assert.equal((await call('state')).probeValue, probeValue + TEXT.slice(0, keys), 'typed text was lost');
    return { task: total.task / keys, ssl: total.ssl / keys, keys, blur: blur.task };
  }

  async function press(key) {
    await page.keyboard.press(key);
    await settle();
  }

  const click = async (name) => (await cost(() => call('click', name))).task;
  const state = () => call('state');

  async function mount(workload, { filled = false, timeout = PAGE_TIMEOUT_MS } = {}) {
    await call('prepare', workload, filled);
    const heapBefore = await heap();
    await settle();
    let mountWall;
    const { task } = await cost(async () => (mountWall = await call('mount', timeout)));
    const heapMB = ((await heap()) - heapBefore) / 1e6;
    const { controls, elements } = await state();
    assert.equal(controls, createWorkload(workload).controls, `rendered ${controls} controls`);
    await sleep(STATE_SAVE_MS); // or that save is charged to whichever action comes next
    return { mountWall, mountCpu: task, heapMB, elements };
  }

  return { page, call, state, mount, type, press, click };
}

const prefixed = (prefix, values) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [`${prefix}.${key}`, value]));

/** One sample of every timing. A failed check ends the sample; earlier numbers are kept. */
export async function sampleTimings(browser, url, workload) {
  const { controls, rowWidth } = createWorkload(workload);
  const sample = {};
  try {
    await withPage(browser, url, async (form) => {
      Object.assign(sample, await form.mount(workload));
      Object.assign(sample, prefixed('key', await form.type()));

      if (rowWidth) {
        const append = await form.click('add'); // the empty row also makes the submit below fail
        assert.equal((await form.state()).controls, controls + rowWidth, 'no row was added');
        const remove = await form.click('remove');
        const removed = await form.state();
        assert(removed.controls === controls && removed.firstValue === 'text 1', 'first row was not removed');
        Object.assign(sample, { append, remove });
      }

      const submitInvalid = await form.click('submit');
      const { submits, errorsShown } = await form.state();
      assert(submits === 0 && errorsShown > 0, 'invalid form was not rejected with visible errors');
      Object.assign(sample, { submitInvalid, errorsShown });

      await form.call('goLive');
      const keyLive = await form.type();
      // Proof that validation is live: emptying the field must show an error without a blur.
      await form.call('focusProbe');
      await form.call('selectProbe');
      const before = await form.state();
      await form.press('Backspace');
      const after = await form.state();
      const liveProven = after.errorsShown > before.errorsShown;
      Object.assign(sample, prefixed('keyLive', keyLive), { liveProven, problems: after.problems });
    });

    await withPage(browser, url, async (form) => {
      await form.mount(workload, { filled: true });
      const submitValid = await form.click('submit');
      assert.equal((await form.state()).submits, 1, 'valid form was not submitted');
      assert.match(await form.call('lastSubmitted'), /"probe"/, 'submitted values are wrong');
      sample.submitValid = submitValid;
    });
  } catch (error) {
    sample.error = error.message.split('\n')[0];
  }
  return sample;
}

/** axe-core's default rules, on a 10-field form with its errors showing. */
export const checkAxe = (browser, url) =>
  withPage(browser, url, async (form) => {
    await form.mount('flat-10');
    await form.click('submit');
    assert((await form.state()).errorsShown > 0, 'no errors are showing');
    await sleep(1000); // let fade-ins finish, or they would count as poor contrast
    await form.page.addScriptTag({ url: '/axe.js' });
    const { violations } = await form.page.evaluate(() => axe.run('#root'));
    const summary = violations.map(({ id, impact, nodes }) => ({ id, impact, nodes: nodes.length }));
    const aria = await form.page.evaluate(() => document.querySelectorAll('[aria-invalid=true]').length);
    return { violations: summary, markedInvalid: aria };
  });

/** Without 'unsafe-eval': does it render, reject an invalid form, and accept a valid one? */
export async function checkCsp(browser, url) {
  const attempt = (filled) =>
    withPage(browser, `${url}?strict`, async (form) => {
      assert.equal(await form.call('evalAllowed'), false, 'the policy is not in force');
      await form.page.reload(); // forget the violation that the line above provoked
      try {
        await form.mount('flat-10', { filled, timeout: 2000 });
      } catch (error) {
        const { problems } = await form.state();
        return { rendered: false, problems: [...problems, error.message] };
      }
      await form.click('submit');
      return { rendered: true, ...(await form.state()) };
    });
  const [invalid, valid] = [await attempt(false), await attempt(true)];
  return {
    renders: invalid.rendered && valid.rendered,
    rejectsInvalid: invalid.submits === 0 && invalid.errorsShown > 0,
    acceptsValid: valid.submits === 1,
    problems: [...new Set([...invalid.problems, ...valid.problems])],
  };
}
