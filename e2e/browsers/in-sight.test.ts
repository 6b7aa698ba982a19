import { expect, test } from 'vitest';
import { inEachBrowser } from './harness.ts';

// These run in the page.

async function isShownAtRest(selector) {
  const element = document.querySelector(selector);
  for (let still = 0, last; still < 8;) {
    await new Promise(requestAnimationFrame);
    const { top } = element.getBoundingClientRect();
    [still, last] = [top === last ? still + 1 : 0, top];
  }
  const { x, y, width } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(x + width / 2, y + 4));
}

/** What keeps things in sight loads just after the first paint, and a test acts sooner than any person could. */
const hasLastChunk = () => performance.getEntriesByType('resource').some(({ name }) => name.includes('later'));

/** How far what is on screen strays from where each step up should leave it. */
async function largestJump() {
  const scroller = document.querySelector('dialog') ?? document.scrollingElement;
  // The form holds a field in place for a moment, until the person scrolls.
  scroller.dispatchEvent(new WheelEvent('wheel'));
  let largest = 0;
  for (let step = 0; step < 20; step++) {
    const seen = document.elementFromPoint(innerWidth / 2, innerHeight / 2).closest('.formwork-block > *');
    const before = seen?.getBoundingClientRect().top;
    scroller.scrollBy({ top: -200, behavior: 'instant' });
    for (let left = 2; left > 0; left--) await new Promise(requestAnimationFrame);
    if (seen) largest = Math.max(largest, Math.abs(seen.getBoundingClientRect().top - before - 200));
  }
  return largest;
}

inEachBrowser((open) => {
  test.each(['', 'smooth', 'rows', 'dialog'])('what is far down a long form is reached: %s', async (variant) => {
    const user = await open(`long?${variant}`);
    const run = (script, argument?) => user.driver.evaluate(`(${script})(${JSON.stringify(argument)})`);
    await expect.poll(() => run(hasLastChunk)).toBe(true);
    await user.click('header');
    await user.driver.press('End');
    await expect.poll(() => run(isShownAtRest, '[type=submit]')).toBe(true);

    // Afresh, with no block measured.
    await open(`long?${variant}`);
    await user.reach('header');
    await user.driver.evaluate(`document.querySelector('form').requestSubmit()`);
    await expect.poll(() => run(isShownAtRest, '.formwork-summary')).toBe(true);
    await user.click('.formwork-summary a');
    expect(await run(isShownAtRest, 'textarea[aria-invalid]')).toBe(true);
    expect(await user.state('textarea[aria-invalid]')).toMatchObject({ hasFocus: true });
    expect(await run(largestJump)).toBeLessThan(3);
  });
});
