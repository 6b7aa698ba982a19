import { type PointerEvent, useEffect, useState } from 'react';

interface Drag {
  from: number;
  to: number;
  /** Where the pointer went down, and where each item then stood, from the top of the list. */
  start: number;
  boxes: { top: number; bottom: number }[];
  distance: number;
  list: HTMLElement;
  /** Where the pointer last was, in the window. */
  clientY: number;
}

type Handlers = Record<
  'onPointerDown' | 'onPointerMove' | 'onPointerUp' | 'onLostPointerCapture',
  (event: PointerEvent<HTMLElement>) => void
>;

export interface DragOrder {
  /** For the list, whose children are the items. A finger drags only by a `[data-grip]`, and scrolls elsewhere. */
  listProps: Handlers;
  dragged: number | undefined;
  /** How far an item is drawn from its place, in pixels. */
  offsetOf(this: void, index: number): number;
}

const SCROLL_EVERY_MS = 30;

function follow(drag: Drag, clientY: number): Drag {
  const { from, start, boxes, list } = drag;
  const { top = 0, bottom = 0 } = boxes[from] ?? {};
  const moved = clientY - list.getBoundingClientRect().top - start;
  const distance = Math.max(-top, Math.min(moved, (boxes.at(-1)?.bottom ?? 0) - bottom));
  // It passes an item when its leading edge passes that item's middle.
  const to = boxes.filter(
    (box, index) => index !== from && (box.top + box.bottom) / 2 < (index < from ? top : bottom) + distance,
  ).length;
  return { ...drag, clientY, distance, to };
}

/** Dragging up and down one list. The items only seem to move until the drop. */
export function useDragOrder(onMove: (from: number, to: number) => void): DragOrder {
  const [drag, setDrag] = useState<Drag>();

  function begin(event: PointerEvent<HTMLElement>): void {
    const list = event.currentTarget;
    const target = event.target as Element;
    const items = [...list.children];
    const from = items.findIndex((item) => item.contains(target));
    const isHeld = event.pointerType === 'mouse' ? !target.closest('button') : target.closest('[data-grip]');
    if (from < 0 || !isHeld || event.button !== 0 || !event.isPrimary) return;
    list.setPointerCapture(event.pointerId);
    const origin = list.getBoundingClientRect().top;
    const boxes = items
      .map((item) => item.getBoundingClientRect())
      .map(({ top, bottom }) => ({ top: top - origin, bottom: bottom - origin }));
    const { clientY } = event;
    setDrag({ from, to: from, start: clientY - origin, boxes, distance: 0, list, clientY });
  }

  // At an edge, keeping the item in sight scrolls the list, which moves the item on under the still pointer.
  const item = drag?.distance ? drag.list.children[drag.from] : undefined;
  useEffect(() => {
    if (!item) return undefined;
    const timer = setInterval(() => {
      item.scrollIntoView({ block: 'nearest', behavior: 'instant' });
      setDrag((current) => current && follow(current, current.clientY));
    }, SCROLL_EVERY_MS);
    return () => clearInterval(timer);
  }, [item]);

  return {
    listProps: {
      onPointerDown: begin,
      onPointerMove: (event) => drag && event.isPrimary && setDrag(follow(drag, event.clientY)),
      onPointerUp(event) {
        if (!drag || !event.isPrimary) return;
        const { from, to } = follow(drag, event.clientY);
        setDrag(undefined);
        if (to !== from) onMove(from, to);
      },
      onLostPointerCapture: ({ target, currentTarget }) => target === currentTarget && setDrag(undefined),
    },
    dragged: drag?.from,
    offsetOf(index) {
      if (!drag) return 0;
      const { from, to, boxes, distance } = drag;
      if (index === from) return distance;
      const gap = (boxes[1]?.top ?? 0) - (boxes[0]?.bottom ?? 0);
      const room = (boxes[from]?.bottom ?? 0) - (boxes[from]?.top ?? 0) + gap;
      return index > from && index <= to ? -room : index < from && index >= to ? room : 0;
    },
  };
}
