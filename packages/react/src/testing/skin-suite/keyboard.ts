import { userEvent } from 'vitest/browser';

/** Presses Tab until the target has the focus. It gives up on leaving the page, or on going round in a circle. */
export async function tabTo(locator, { shift = false } = {}) {
  const target = await locator.findElement();
  const seen = new Set();
  let pressesInOnePlace = 0;
  while (document.activeElement !== target) {
    const before = document.activeElement;
    seen.add(before);
    await userEvent.tab({ shift });
    // A date box has a stop for each of its parts.
    pressesInOnePlace = document.activeElement === before ? pressesInOnePlace + 1 : 0;
    const isLost = pressesInOnePlace === 0 ? seen.has(document.activeElement) : pressesInOnePlace > 10;
    if (isLost) throw new Error(`Tab does not reach ${locator.selector}`);
  }
}

/** Tabs to the target, and types there. */
export async function keysAt(locator, keys, options = {}) {
  await tabTo(locator, options);
  await userEvent.keyboard(keys);
}
