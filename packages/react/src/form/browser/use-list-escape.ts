import { type KeyboardEvent, type RefObject, useEffect, useRef } from 'react';
import { isInside } from '../../hooks/elements.ts';
import { listenToPage } from '../../hooks/listen-to-page.ts';

const OPEN_LIST = '[role=combobox][aria-expanded=true]';

/** Escape closes an open list, and not the dialog around it too. It gives the root's `onKeyDown`. */
export function useListEscape(anchor: RefObject<Element | null>): (event: KeyboardEvent) => void {
  const listEscape = useRef<Event>(undefined);

  useEffect(() => {
    return listenToPage(anchor.current, {
      keydown(event, target) {
        if (event.key !== 'Escape' || !isInside(anchor.current?.parentElement, target.closest(OPEN_LIST))) return;
        // A native dialog and Radix's heed this. MUI's needs the event stopped, once the list has had it.
        event.preventDefault();
        listEscape.current = event;
      },
    });
  }, [anchor]);

  return (event) => event.nativeEvent === listEscape.current && event.stopPropagation();
}
