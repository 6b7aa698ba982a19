import { isInside } from '../../hooks/elements.ts';
import { blockMeasurer } from './measure-blocks.ts';
import { reveal } from './reveal.ts';

const JUMP_MS = 200;

/** Keeps what a form holds in sight when it is scrolled or tabbed through, until the function that this gives is called. */
export function keepInSight(root: Element): () => void {
  const blocks = blockMeasurer(root);
  let isKeyDown = false;
  let focusedAt = -Infinity;
  const release = (): void => void (isKeyDown = false);
  function startScrolling(): void {
    if (focusedAt > 0) blocks.near();
    focusedAt = -Infinity;
  }

  const listeners = Object.entries({
    keydown(event: Event): void {
      const { key, altKey, ctrlKey, metaKey, target } = event as KeyboardEvent;
      isKeyDown = !altKey && !ctrlKey && !metaKey;
      if (key !== 'End' && !(metaKey && key === 'ArrowDown')) return;
      // The browser is about to aim at the end of the page, so that must be where it will stay.
      const isTyping = (target as Partial<Element>).matches?.(':read-write');
      if (!isTyping) blocks.all();
    },
    keyup: release,
    pointerdown: release,
    // The browser takes a control that is under a sticky header to be in view.
    focusin(event: Event): void {
      const control = event.composedPath()[0] as Element;
      if (!isInside(root, control)) return;
      focusedAt = performance.now();
      if (!isKeyDown) return;
      const { top, bottom } = control.getBoundingClientRect();
      reveal(control, top < 0 || bottom > innerHeight ? 'center' : 'nearest');
    },
    // A scroll that follows the focus ends where it lands, so nothing need be laid out ahead of it.
    scroll: () => performance.now() - focusedAt > JUMP_MS && blocks.near(),
    wheel: startScrolling,
    touchmove: startScrolling,
    submit: blocks.forget,
    resize: blocks.forget,
  });
  for (const [type, listener] of listeners) addEventListener(type, listener, { capture: true, passive: true });
  return () => listeners.forEach(([type, listener]) => removeEventListener(type, listener, true));
}
