import type { Size } from '@formwork/spec';
import { type CSSProperties, type ReactNode, useCallback, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { BLOCK_SIZE } from '../fields/blocks.tsx';
import { useFormTools } from '../form/context.ts';
import { firstControlIn } from '../form/focus.ts';
import { useLatest } from '../form/use-stable.ts';
import { dealRows } from './row-blocks.ts';
import { Row, type RowAction } from './row.tsx';

interface Props<Item> {
  rows: readonly Item[];
  label: string;
  rowLabel?: string;
  addLabel?: string;
  size: Size;
  readOnly: boolean;
  /** An estimate, in rem. */
  rowHeight?: number;
  /** Draws only these rows. */
  range?: [start: number, end: number];
  renderRow: (item: Item, index: number) => ReactNode;
  onAdd: () => void;
  onRemove: (index: number) => void;
  onMove: (from: number, to: number) => void;
}

/** Rows that can be added, removed and moved within a size. It looks after the focus, and says what happened. */
export function Rows<Item extends { id: string | number }>(props: Props<Item>): ReactNode {
  const { rows, label, rowLabel = label, addLabel, size, readOnly, rowHeight = 3.25, range = [0, Infinity] } = props;
  const { message, announce } = useFormTools();
  const list = useRef<HTMLDivElement>(null);
  const [homes] = useState(() => new Map<string | number, number>());
  const addButton = useRef<HTMLButtonElement>(null);
  const labelAt = (index: number): string => message('row_label', { label: rowLabel, number: index + 1 });

  function buttonAt(index: number, action: RowAction): HTMLElement | null | undefined {
    const row = [...(list.current?.children ?? [])].flatMap((block) => [...block.children])[index - range[0]];
    return row?.querySelector(`:scope > .formwork-row-actions > [data-action=${action}]`);
  }

  function add(): void {
    flushSync(props.onAdd);
    firstControlIn(list.current?.lastElementChild?.lastElementChild)?.focus();
    announce(message('added', { label: labelAt(rows.length) }));
  }

  function act(action: RowAction, index: number): void {
    if (action === 'remove') {
      flushSync(() => props.onRemove(index));
      const next = rows.length - 1 > size.min ? buttonAt(Math.min(index, rows.length - 2), action) : undefined;
      (next ?? addButton.current)?.focus();
      announce(message('removed', { label: labelAt(index) }));
    } else {
      const to = index + (action === 'move-up' ? -1 : 1);
      flushSync(() => props.onMove(index, to));
      (buttonAt(to, action) ?? buttonAt(index, action))?.focus();
      announce(message('moved', { label: labelAt(index), position: to + 1, count: rows.length }));
    }
  }
  const latestAct = useLatest(act);
  const onAction = useCallback((action: RowAction, index: number) => latestAct.current(action, index), [latestAct]);

  const isResizable = !readOnly && (size.min < size.max || rows.length > size.max);
  const drawn = rows.slice(...range);
  const isLong = drawn.length > BLOCK_SIZE;
  const style = isLong ? ({ '--_row-height': `${rowHeight}rem` } as CSSProperties) : undefined;
  const renderRow = (item: Item, index: number): ReactNode => (
    <Row
      key={item.id}
      item={item}
      index={index}
      label={labelAt(index)}
      isLast={index === rows.length - 1}
      canMove={!readOnly && rows.length > 1}
      canRemove={isResizable ? rows.length > size.min : undefined}
      render={props.renderRow}
      onAction={onAction}
    />
  );
  return (
    <>
      <div ref={list} className="formwork-rows" data-long={isLong || undefined} style={style}>
        {Array.from(
          dealRows(
            drawn.map(({ id }) => id),
            homes,
          ),
          ([block, offsets]) => (
            <div
              key={block}
              className={isLong ? 'formwork-block' : undefined}
              style={isLong ? { containIntrinsicBlockSize: `auto ${offsets.length * rowHeight}rem` } : undefined}
            >
              {offsets.map((offset) => renderRow(drawn[offset] as Item, range[0] + offset))}
            </div>
          ),
        )}
      </div>
      {isResizable && (
        <button
          ref={addButton}
          type="button"
          className="formwork-button"
          data-action="add"
          aria-label={addLabel ? undefined : message('add_to', { label })}
          disabled={rows.length >= size.max}
          onClick={add}
        >
          {addLabel ?? message('add')}
        </button>
      )}
    </>
  );
}
