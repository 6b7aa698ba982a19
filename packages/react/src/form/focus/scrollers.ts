/** The boxes that scroll an element, from the nearest out to the page. */
export function scrollersOf(element: Element): Element[] {
  const { documentElement, scrollingElement, body } = element.ownerDocument;
  const scrollers: Element[] = [];
  for (let box = parentOf(element); box && box !== documentElement; box = parentOf(box)) {
    // The body's `overflow` is the page's, unless <html> has one of its own.
    if (box === body && getComputedStyle(documentElement).overflowY === 'visible') break;
    if (/auto|scroll/.test(getComputedStyle(box).overflowY)) scrollers.push(box);
  }
  return [...scrollers, scrollingElement ?? documentElement];
}

const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** Moves an element down the screen, or up. What one box has no room for is left to the next. */
export function moveOnScreen(element: Element, distance: number): void {
  const goal = element.getBoundingClientRect().top + distance;
  for (const scroller of scrollersOf(element)) {
    const top = element.getBoundingClientRect().top - goal;
    if (Math.abs(top) >= 1) scroller.scrollBy({ top, behavior: 'instant' });
  }
}
