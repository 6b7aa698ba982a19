import { CARD, fieldOf } from '../canvas/canvas-events.ts';
import type { Position } from '../edits/index.ts';
import { add } from '../palette/add.ts';
import { kindsOf } from '../state/kinds.ts';
import { isStep } from '../state/cards.ts';
import { move, titleOf } from '../state/commands.ts';
import type { Tools } from '../state/context.ts';
import { type Drop, findDrop, type Point } from './find-drop.ts';

/** So near the canvas's top or bottom, it scrolls. */
const SCROLL_ZONE = 48;

export interface Dragged {
  title: string;
  isStep: boolean;
  card?: Element | null;
  drop(position: Position): void;
}

/** What a press would drag: an entry of the palette, or a card. */
export function draggedFrom(tools: Tools, target: Element): Dragged | undefined {
  const id = target.closest<HTMLElement>('[data-kind]')?.dataset.kind;
  const kind = kindsOf(tools).find((one) => one.id === id);
  if (kind) return { title: kind.name, isStep: kind.id === 'step', drop: (position) => add(tools, kind, position) };
  const field = target.closest('button, input, [role=menu]') ? undefined : fieldOf(tools, target);
  return (
    field && {
      title: titleOf(tools, field),
      isStep: isStep(tools.editor.state.outline, field),
      card: target.closest(CARD),
      drop: (position) => move(tools, field.path, [position]),
    }
  );
}

/** Draws a drag on each frame, outside React, since no field changes until it ends. It gives the way to end it. */
export function followDrag(
  tools: Tools,
  panes: HTMLElement,
  dragged: Dragged,
  pointer: () => Point,
): (isCanceled: boolean) => void {
  const canvas = panes.querySelector('.formwork-builder-canvas') as HTMLElement;
  const { definition } = tools.editor.state;
  const layer = (className: string): HTMLElement =>
    panes.appendChild(Object.assign(document.createElement('div'), { className }));
  const [mark, ghost] = [layer('formwork-builder-drop'), layer('formwork-builder-ghost')];
  ghost.textContent = dragged.title;
  dragged.card?.setAttribute('data-dragged', '');
  const locate = (): Drop | undefined => findDrop(tools, canvas, pointer(), dragged.isStep);

  let frame = 0;
  function draw(): void {
    const { x, y } = pointer();
    const [origin, view, drop] = [panes.getBoundingClientRect(), canvas.getBoundingClientRect(), locate()];
    Object.assign(ghost.style, { left: `${x - origin.left + 12}px`, top: `${y - origin.top + 12}px` });
    mark.hidden = !drop;
    if (drop) {
      const { left, top, width, height } = drop.mark;
      mark.toggleAttribute('data-inside', drop.isInside);
      Object.assign(mark.style, {
        left: `${left - origin.left}px`,
        top: `${top - origin.top}px`,
        width: `${width}px`,
        height: `${height}px`,
      });
      canvas.scrollTop += (Math.max(0, y - view.bottom + SCROLL_ZONE) - Math.max(0, view.top + SCROLL_ZONE - y)) / 3;
    }
    frame = requestAnimationFrame(draw);
  }
  draw();

  return (isCanceled) => {
    // Its paths mean nothing in a definition that has changed meanwhile.
    const drop = isCanceled || tools.editor.state.definition !== definition ? undefined : locate();
    cancelAnimationFrame(frame);
    mark.remove();
    ghost.remove();
    dragged.card?.removeAttribute('data-dragged');
    if (drop) dragged.drop(drop.position);
  };
}
