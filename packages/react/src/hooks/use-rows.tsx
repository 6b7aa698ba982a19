import type { FieldNode, Size } from '@formwork/spec';
import { type ReactNode, useCallback, useId, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Components, RowsProps } from '../components.ts';
import { useFormInternals } from './context.ts';
import { firstControlIn } from './elements.ts';
import { assignBlocks, BLOCK_SIZE } from './row-blocks.ts';
import { type RowAction, rowButtonId, RowView } from './row-view.tsx';
import { useRemovedRows } from './use-removed-rows.ts';
import { useLatest } from './use-stable.ts';

export interface RowsOptions<Item> {
  /** A row keeps its id as it moves. */
  rows: readonly Item[];
  /** Its `addable`, `removable` and `orderable`, where false, take those buttons away. */
  field?: FieldNode;
  label: string;
  /** What one row is called, where that is not `label`. */
  rowLabel?: string;
  addLabel?: string;
  size: Size;
  readOnly: boolean;
  /** An estimate, in rem. */
  rowHeight?: number;
  /** @internal Draws only these rows. */
  range?: [start: number, end: number];
  renderRow: (item: Item, index: number) => ReactNode;
  onAdd: () => void;
  onRemove: (index: number) => void;
  onMove: (from: number, to: number) => void;
  /** Puts a removed row back. With it, there is an Undo button. */
  onRestore?: (item: Item, index: number) => void;
}

/**
 * Rows that can be added, removed and moved within a size. It looks after the focus, and says what happened.
 * Give the result to the `Rows` part.
 */
export function useRows<Item extends { id: string | number }>(options: RowsOptions<Item>): RowsProps {
  return useRowsOf(options, useFormInternals().components.Row);
}

/** The same, with another part for each row. */
export function useRowsOf<Item extends { id: string | number }>(
  options: RowsOptions<Item>,
  Row: Components['Row'],
): RowsProps {
  const { rows, label, rowLabel = label, addLabel, size, readOnly, rowHeight = 3.25, range = [0, Infinity] } = options;
  const { message, announce, findElement, components, store } = useFormInternals();
  const { addable, removable, orderable } = options.field?.properties ?? {};
  const [removed, noteRemoved] = useRemovedRows<Item>(store, rows.length);
  const lastRemoved = !readOnly && options.onRestore ? removed.at(-1) : undefined;
  const listId = useId();
  const [homes] = useState(() => new Map<string | number, number>());
  const latest = useLatest(options);
  const labelAt = (index: number): string => message('row_label', { label: rowLabel, number: index + 1 });
  const idOf = (row: Item | undefined): string => `${listId}${row?.id}`;
  const buttonAt = (index: number, action: RowAction): HTMLElement | null =>
    findElement(rowButtonId(idOf(latest.current.rows[index]), action));

  function add(): void {
    flushSync(() => {
      options.onAdd();
      noteRemoved(removed, rows.length + 1);
    });
    firstControlIn(findElement(idOf(latest.current.rows.at(-1))))?.focus();
    announce(message('added', { label: labelAt(rows.length) }));
  }

  function undo(): void {
    if (!lastRemoved) return;
    const index = Math.min(lastRemoved.index, rows.length);
    flushSync(() => {
      options.onRestore?.(lastRemoved.item, index);
      noteRemoved(removed.slice(0, -1), rows.length + 1);
    });
    (firstControlIn(findElement(idOf(latest.current.rows[index]))) ?? findElement(`${listId}add`))?.focus();
    announce(message('restored', { label: labelAt(index) }));
  }

  function act(action: RowAction, index: number): void {
    if (action === 'remove') {
      flushSync(() => {
        options.onRemove(index);
        noteRemoved([...removed, { item: rows[index] as Item, index }], rows.length - 1);
      });
      const next = rows.length - 1 > size.min ? buttonAt(Math.min(index, rows.length - 2), action) : undefined;
      (next ?? findElement(`${listId}add`) ?? findElement(`${listId}undo`))?.focus();
      announce(message('removed', { label: labelAt(index) }));
    } else {
      const to = index + (action === 'move-up' ? -1 : 1);
      flushSync(() => options.onMove(index, to));
      (buttonAt(to, action) ?? buttonAt(index, action))?.focus();
      announce(message('moved', { label: labelAt(index), position: to + 1, count: rows.length }));
    }
  }
  const latestAct = useLatest(act);
  const onAction = useCallback((action: RowAction, index: number) => latestAct.current(action, index), [latestAct]);

  const isResizable = !readOnly && (size.min < size.max || rows.length > size.max);
  const drawn = rows.slice(...range);
  const isLong = drawn.length > BLOCK_SIZE;
  const children = drawn.map((item, offset) => (
    <RowView
      key={item.id}
      Row={Row}
      id={idOf(item)}
      item={item}
      index={range[0] + offset}
      label={labelAt(range[0] + offset)}
      isLast={range[0] + offset === rows.length - 1}
      canMove={!readOnly && orderable !== false && rows.length > 1}
      canRemove={isResizable && removable !== false ? rows.length > size.min : undefined}
      render={options.renderRow}
      onAction={onAction}
    />
  ));
  const blocks = Array.from(
    assignBlocks(
      drawn.map(({ id }) => id),
      homes,
    ),
    ([key, offsets]) => ({
      key,
      style: isLong ? { containIntrinsicBlockSize: `auto ${offsets.length * rowHeight}rem` } : undefined,
      children: offsets.map((offset) => children[offset]),
    }),
  );
  const addButton = isResizable && addable !== false && (
    <components.Button
      type="button"
      id={`${listId}add`}
      data-action="add"
      aria-label={addLabel ? undefined : message('add_to', { label })}
      disabled={rows.length >= size.max}
      onClick={add}
    >
      {addLabel ?? message('add')}
    </components.Button>
  );
  // After Add, where it moves nothing as it comes and goes.
  const undoButton = lastRemoved && rows.length < size.max && (
    <components.Button
      type="button"
      variant="quiet"
      id={`${listId}undo`}
      data-action="undo"
      aria-label={message('undo_removal', { label: labelAt(lastRemoved.index) })}
      onClick={undo}
    >
      {message('undo')}
    </components.Button>
  );
  const buttons = (addButton || undoButton) && (
    <>
      {addButton}
      {undoButton}
    </>
  );
  return { children, blocks, rowHeight: isLong ? rowHeight : undefined, addButton: buttons };
}
