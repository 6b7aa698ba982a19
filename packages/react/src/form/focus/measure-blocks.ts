// Off screen, a block has an estimated height, or the one that it last had. No estimate suits every skin, width and
// answer, so blocks are laid out ahead of the scrolling, and the browser remembers their real heights.
import { moveOnScreen } from './scrollers.ts';

const BLOCK = '[style*="contain-intrinsic"]';
const SCREENS_AHEAD = 12;
const BUDGET_MS = 4;

/** Those of its children that the browser skips as well, as rows are, come with each block. */
const withRows = (block: Element): HTMLElement[] =>
  [block, ...block.children].filter((one): one is HTMLElement => getComputedStyle(one).contentVisibility === 'auto');

export const skippedIn = (root: Element): HTMLElement[] => [...root.querySelectorAll(BLOCK)].flatMap(withRows);

export interface BlockMeasurer {
  near(this: void): void;
  all(this: void): void;
  /** For when heights have changed, as they do when errors appear. */
  forget(this: void): void;
}

export function blockMeasurer(root: Element): BlockMeasurer {
  let measured = new WeakSet<Element>();
  const opened = new Set<HTMLElement>();
  const outerOf = (block: Element): Element | null | undefined => block.parentElement?.closest(BLOCK);
  let frame = 0;

  function open(block: Element): void {
    measured.add(block);
    for (let around: Element | null | undefined = block; around; around = outerOf(around)) {
      for (const element of withRows(around)) {
        // Contained as before, or margins would collapse through it.
        Object.assign(element.style, { contentVisibility: 'visible', contain: 'content' });
        opened.add(element);
      }
    }
    // A height is remembered at the end of a frame.
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => (frame = requestAnimationFrame(close)));
  }

  function close(): void {
    for (const { style } of opened) Object.assign(style, { contentVisibility: '', contain: '' });
    opened.clear();
  }

  function near(): void {
    const deadline = performance.now() + BUDGET_MS;
    const waiting = [...root.querySelectorAll(BLOCK)]
      .filter((block) => !measured.has(block) && (!outerOf(block) || measured.has(outerOf(block) ?? block)))
      .map((block) => {
        const { top, bottom } = block.getBoundingClientRect();
        return { block, distance: Math.max(top - innerHeight, -bottom) };
      })
      .filter(({ distance }) => distance < innerHeight * SCREENS_AHEAD)
      .toSorted((a, b) => a.distance - b.distance);
    for (const { block } of waiting) {
      const before = block.getBoundingClientRect().bottom;
      open(block);
      const growth = block.getBoundingClientRect().bottom - before;
      // Other browsers keep the view still by themselves when something above it grows.
      if (before < innerHeight / 2 && !CSS.supports('overflow-anchor', 'auto')) moveOnScreen(block, -growth);
      if (performance.now() > deadline) break;
    }
  }

  return { near, all: () => root.querySelectorAll(BLOCK).forEach(open), forget: () => (measured = new WeakSet()) };
}
