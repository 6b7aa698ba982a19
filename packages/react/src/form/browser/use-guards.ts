import { type KeyboardEvent, type RefObject, useEffect, useRef } from 'react';
import { isInside } from '../../hooks/elements.ts';
import { listenToPage } from '../../hooks/listen-to-page.ts';

const ACTION = 'button:is([data-action], [type=submit], [aria-expanded]), [role=option]';
const OPEN_LIST = '[role=combobox][aria-expanded=true]';

/** Keeps one gesture from doing two things, whatever the widget. It gives the root's `onKeyDown`. */
export function useGuards(anchor: RefObject<Element | null>): (event: KeyboardEvent) => void {
  const listEscape = useRef<Event>(undefined);

  useEffect(() => {
    const isIn = (target: Element, selector: string): boolean =>
      isInside(anchor.current?.parentElement, target.closest(selector));
    let hasActed = false;
    // The page moves after the first click, so the second may land on anything.
    function dropRepeat(event: MouseEvent, target: Element): void {
      if (event.detail === 1) hasActed = isIn(target, ACTION);
      if (event.detail < 2 || !hasActed) return;
      event.preventDefault();
      event.stopPropagation();
    }
    return listenToPage(anchor.current, {
      mousedown: dropRepeat,
      click: dropRepeat,
      keydown(event, target) {
        if (event.key !== 'Escape' || !isIn(target, OPEN_LIST)) return;
        // A native dialog and Radix's heed this. MUI's needs the event stopped, once the list has had it.
        event.preventDefault();
        listEscape.current = event;
      },
    });
  }, [anchor]);

  return (event) => event.nativeEvent === listEscape.current && event.stopPropagation();
}
