import { isInside } from '../../hooks/elements.ts';
import { moveOnScreen, scrollersOf } from './scrollers.ts';

/** In pixels. Above a control, it leaves room for the label. */
const CLEARANCE = 40;
const SETTLING_LOOKS = 20;
/** Asking for a frame costs more than a timer, so once the page is still it is looked at only now and then. */
const QUIET_FRAMES = 3;
const LATE_LOOKS = 3;
const LATE_LOOK_MS = 90;
const STACKED_BARS = 3;

let stopSettling: (() => void) | undefined;

/** The sticky or fixed bar that is uppermost at a height on the screen, in line with an element. */
function barAt(element: Element, y: number): DOMRect | undefined {
  const { left, right } = element.getBoundingClientRect();
  let hit = element.ownerDocument.elementFromPoint((left + right) / 2, y);
  for (; hit && !isInside(hit, element); hit = hit.parentElement) {
    const box = hit.getBoundingClientRect();
    // Anything taller is a backdrop, and no scrolling gets clear of it.
    if (/fixed|sticky/.test(getComputedStyle(hit).position) && box.height < innerHeight / 2) return box;
  }
  return undefined;
}

/** Where all of an element cannot be shown, its top is. */
function align(element: Element, block: ScrollLogicalPosition): void {
  const box = (): DOMRect => element.getBoundingClientRect();
  // Not smoothly: that aims at a place which moves as the fields on the way are drawn.
  element.scrollIntoView({ block, behavior: 'instant' });
  const footer = barAt(element, Math.min(box().bottom, innerHeight) - 1);
  if (footer && footer.top > innerHeight / 2) moveOnScreen(element, footer.top - box().bottom - CLEARANCE);

  const inner = scrollersOf(element).slice(0, -1);
  const edge = Math.max(0, ...inner.map((scroller) => scroller.getBoundingClientRect().top));
  if (box().top < edge + 1) moveOnScreen(element, edge + CLEARANCE / 2 - box().top);
  for (let left = STACKED_BARS; left > 0; left--) {
    const { top } = box();
    const header = barAt(element, top + 1) ?? barAt(element, Math.max(top - CLEARANCE + 2, edge + 1));
    if (!header || header.top > innerHeight / 2) break;
    moveOnScreen(element, header.bottom + CLEARANCE - top);
  }
}

/** Scrolls an element into view and clear of the page's bars, and holds it there while what is around it is drawn. */
export function reveal(element: Element, block: ScrollLogicalPosition = 'nearest'): void {
  stopSettling?.();
  // jsdom has no layout.
  if (!(element as Partial<Element>).scrollIntoView || !(document as Partial<Document>).elementFromPoint) return;
  const scrollers = scrollersOf(element);
  // Not its place on the screen: scrolling by the host is left alone.
  const layout = (): string => scrollers.map(({ scrollHeight }) => scrollHeight).join();
  align(element, block);

  let [seen, looksLeft, quietLooks] = [layout(), SETTLING_LOOKS, 0];
  const listening = new AbortController();
  const stop = (stopSettling = (): void => listening.abort());
  // Not a ResizeObserver: skipped blocks grow within its loop, which Firefox reports as an error of the page's.
  function look(): void {
    if (listening.signal.aborted || !element.isConnected || looksLeft-- === 0) return stop();
    if (seen === layout()) quietLooks++;
    else {
      quietLooks = 0;
      align(element, block);
      seen = layout();
    }
    if (quietLooks < QUIET_FRAMES) requestAnimationFrame(look);
    else if (quietLooks < QUIET_FRAMES + LATE_LOOKS) setTimeout(look, LATE_LOOK_MS);
    else stop();
  }
  requestAnimationFrame(look);
  for (const type of ['wheel', 'pointerdown', 'keydown'])
    addEventListener(type, stop, { capture: true, passive: true, signal: listening.signal });
}
