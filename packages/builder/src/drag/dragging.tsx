import { DragDropProvider, PointerSensor, useDraggable } from '@dnd-kit/react';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { useTools } from '../state/context.ts';
import { type Dragged, draggedFrom, followDrag } from './drag.ts';

/** Those that come by default add `<style>` tags, which a strict CSP refuses, and move the element itself. */
const NO_PLUGINS: never[] = [];

function Source({ panes }: { panes: HTMLElement }): null {
  useDraggable({ id: 'pressed', element: panes });
  return null;
}

/** One draggable stands for whatever is pressed in `panes`, so that 300 fields cost no more than one. */
export function Dragging({ panes }: { panes: HTMLElement }): ReactNode {
  const tools = useTools();
  const pressed = useRef<Dragged>(undefined);
  const end = useRef<(isCanceled: boolean) => void>(undefined);
  const pointer = useRef({ x: 0, y: 0 });

  const sensors = useMemo(
    () => [
      // oxlint-disable-next-line react/refs -- They are read only on a press.
      PointerSensor.configure({
        preventActivation({ target, clientX: x, clientY: y }) {
          pressed.current = draggedFrom(tools, target as Element);
          pointer.current = { x, y };
          return !pressed.current;
        },
        activationConstraints(event, source) {
          const { activationConstraints: usual } = PointerSensor.defaults;
          const constraints = typeof usual === 'function' ? usual(event, source) : usual;
          // A finger must rest first, or it could not scroll. A slow click of the mouse stays a click.
          if (event.pointerType !== 'touch') return constraints?.slice(-1);
          return (event.target as Element).closest('[data-grip]') ? undefined : constraints;
        },
      }),
    ],
    [tools],
  );

  function finish(isCanceled: boolean): void {
    end.current?.(isCanceled);
    end.current = undefined;
  }
  useEffect(() => () => end.current?.(true), []);

  return (
    <DragDropProvider
      sensors={sensors}
      plugins={NO_PLUGINS}
      onDragStart={() => {
        if (pressed.current) end.current ??= followDrag(tools, panes, pressed.current, () => pointer.current);
      }}
      onDragMove={({ to }) => void (pointer.current = to ?? pointer.current)}
      onDragEnd={({ canceled, nativeEvent }) => {
        if (nativeEvent instanceof PointerEvent) pointer.current = { x: nativeEvent.clientX, y: nativeEvent.clientY };
        finish(canceled);
      }}
    >
      <Source panes={panes} />
    </DragDropProvider>
  );
}
