import { type RefObject, useRef } from 'react';
import { focusedBeside, isInside } from '../../hooks/elements.ts';
import { useLayoutEffect } from '../../hooks/use-layout-effect.ts';

interface Focus {
  element: Element;
  caret: [start: number, end: number] | undefined;
}

function focusIn(anchor: Element | null): Focus | undefined {
  const element = focusedBeside(anchor);
  if (!element || !isInside(anchor?.parentElement, element)) return undefined;
  const { selectionStart: start, selectionEnd: end } = element as Partial<HTMLInputElement>;
  return { element, caret: typeof start === 'number' && typeof end === 'number' ? [start, end] : undefined };
}

/** A control loses the focus when it is disabled, or drawn by another widget. It gets it back, unless it has moved on. */
export function useKeptFocus(anchor: RefObject<Element | null>, look: unknown, disabled: boolean): void {
  const kept = useRef<Focus>(undefined);
  // While rendering, since by the time of any effect the control may be gone.
  // oxlint-disable-next-line react/refs
  const before = focusIn(anchor.current);
  const drawnWith = useRef([look, disabled]);
  useLayoutEffect(() => {
    const [lastLook, wasDisabled] = drawnWith.current;
    if (lastLook === look && wasDisabled === disabled) return;
    drawnWith.current = [look, disabled];
    kept.current = before ?? kept.current;
    if (disabled) return;
    const { element, caret } = kept.current ?? {};
    kept.current = undefined;
    const page = anchor.current?.getRootNode() as Document | undefined;
    if (!element || !page || (page.activeElement && page.activeElement !== page.body)) return;
    const control = (element.isConnected ? element : page.getElementById(element.id)) as HTMLInputElement | null;
    control?.focus({ preventScroll: true });
    if (caret && typeof control?.selectionStart === 'number') control.setSelectionRange(...caret);
  });
}
