import { isInside } from '../hooks/elements.ts';
import { moveOnScreen, parentOf, scrollersOf } from './scrollers.ts';

/** In pixels. Above a control, it leaves room for the label. */
const CLEARANCE = 40;
const SETTLING_MOVES = 20;
const SETTLING_MS = 300;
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

  let [seen, movesLeft] = [layout(), SETTLING_MOVES];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const listening = new AbortController();
  const observer = new ResizeObserver(() => {
    if (!element.isConnected || movesLeft-- === 0) return stop();
    if (seen !== layout()) align(element, block);
    seen = layout();
    clearTimeout(timer);
    timer = setTimeout(stop, SETTLING_MS);
  });
  function stop(): void {
    clearTimeout(timer);
    observer.disconnect();
    listening.abort();
  }
  stopSettling = stop;
  // Whatever grows before it makes one of these grow.
  for (let box = parentOf(element); box; box = parentOf(box)) observer.observe(box);
  for (const type of ['wheel', 'pointerdown', 'keydown'])
    addEventListener(type, stop, { capture: true, passive: true, signal: listening.signal });
}

export function focusInView(element: HTMLElement | null): void {
  element?.focus({ preventScroll: true });
  if (element) reveal(element);
}
