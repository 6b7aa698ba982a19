import { isInside } from '../../hooks/elements.ts';
import { listenToPage } from '../../hooks/listen-to-page.ts';

const ACTION = 'button:is([data-action], [type=submit], [aria-expanded]), [role=option]';

/** The page moves after the first click of two, so the second may land on anything. */
export function dropRepeatedClicks(root: Element): () => void {
  let hasActed = false;
  function dropRepeat(event: MouseEvent, target: Element): void {
    if (event.detail === 1) hasActed = isInside(root, target.closest(ACTION));
    if (event.detail < 2 || !hasActed) return;
    event.preventDefault();
    event.stopPropagation();
  }
  return listenToPage(root, { mousedown: dropRepeat, click: dropRepeat });
}
