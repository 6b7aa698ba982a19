import { type PointerEvent, useState } from 'react';

interface Drag {
  from: number;
  to: number;
  /** Where the pointer went down, and where each item then stood, from the top of the list. */
  start: number;
  boxes: { top: number; bottom: number }[];
  distance: number;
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

const heightIn = ({ currentTarget, clientY }: PointerEvent<HTMLElement>): number =>
  clientY - currentTarget.getBoundingClientRect().top;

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
    setDrag({ from, to: from, start: heightIn(event), boxes, distance: 0 });
  }

  function follow(current: Drag, event: PointerEvent<HTMLElement>): Drag {
    const { from, start, boxes } = current;
    const { top = 0, bottom = 0 } = boxes[from] ?? {};
    const distance = Math.max(-top, Math.min(heightIn(event) - start, (boxes.at(-1)?.bottom ?? 0) - bottom));
    // It passes an item when its leading edge passes that item's middle.
    const to = boxes.filter(
      (box, index) => index !== from && (box.top + box.bottom) / 2 < (index < from ? top : bottom) + distance,
    ).length;
    return { ...current, distance, to };
  }

  return {
    listProps: {
      onPointerDown: begin,
      onPointerMove: (event) => drag && event.isPrimary && setDrag(follow(drag, event)),
      onPointerUp(event) {
        if (!drag || !event.isPrimary) return;
        const { from, to } = follow(drag, event);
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
