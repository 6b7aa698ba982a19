import type { RefObject } from 'react';
import { useBeforePaint, useEditorState, useTools } from '../state/context.ts';
import type { FocusTarget } from '../state/editor.ts';

/** How long a card that has just been shown may go on growing, as a map does while it loads. */
const SETTLING = 1500;

/** Scrolls to the whole card if it fits, and otherwise to its top. */
function reveal(card: Element, top: Element): void {
  const canvas = card.closest('.formwork-builder-canvas');
  let left: number | undefined;
  function scroll(): void {
    // The author may have scrolled elsewhere by now.
    if (!canvas || !top.isConnected || (left !== undefined && left !== canvas.scrollTop)) return;
    if (card.clientHeight < canvas.clientHeight) card.scrollIntoView({ block: 'nearest' });
    top.scrollIntoView({ block: 'nearest' });
    left = canvas.scrollTop;
  }
  // jsdom lays nothing out.
  if (typeof ResizeObserver === 'undefined') return;
  scroll();
  const observer = new ResizeObserver(scroll);
  observer.observe(card);
  setTimeout(() => observer.disconnect(), SETTLING);
}

/** Brings the selected card into view and gives it the focus, when an edit or a key has asked for that. */
export function useFocusRequest(
  inside: RefObject<HTMLElement | null>,
  isSelected: boolean,
  take: (target: FocusTarget) => void,
): void {
  const { editor } = useTools();
  const request = useEditorState(({ focus }) => focus);
  useBeforePaint(() => {
    const element = inside.current;
    if (!request || !isSelected || !element || editor.state.focus !== request) return;
    editor.update({ focus: undefined });
    const card = element.closest('.formwork-builder-card') ?? element;
    if (request.target !== 'clicked') reveal(card, element);
    const { activeElement } = element.getRootNode() as Document;
    const isLost = !activeElement || activeElement.matches('body, .formwork-builder-handle, .formwork-builder-heading');
    if (request.target !== 'if-lost' || isLost) take(request.target);
  });
}

/** The box of a setting, for a text that is not edited in place. */
export const settingBox = (inside: Element | null, name: string): HTMLElement | null | undefined =>
  inside?.closest('.formwork-builder-panes')?.querySelector<HTMLElement>(`.formwork-builder-settings [name=${name}]`);
