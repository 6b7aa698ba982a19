import { memo, type ReactNode } from 'react';
import { useFormTools } from '../form/context.ts';

export type RowAction = 'move-up' | 'move-down' | 'remove';

interface Props<Item> {
  item: Item;
  index: number;
  label: string;
  isLast: boolean;

  canMove: boolean;
  /** Undefined where rows are never removed. */
  canRemove: boolean | undefined;
  render: (item: Item, index: number) => ReactNode;
  onAction: (action: RowAction, index: number) => void;
}

const GLYPHS = { 'move-up': '↑', 'move-down': '↓', remove: '×' };

function RowView<Item>({ item, index, label, isLast, canMove, canRemove, render, onAction }: Props<Item>): ReactNode {
  const { message } = useFormTools();
  // `aria-disabled`, since a disabled button would drop the focus as its row reaches the end.
  const button = (action: RowAction, isEnabled: boolean): ReactNode => (
    <button
      type="button"
      className="formwork-icon"
      data-action={action}
      aria-label={message(action.replace('-', '_'), { label })}
      aria-disabled={!isEnabled || undefined}
      onClick={isEnabled ? () => onAction(action, index) : undefined}
    >
      {GLYPHS[action]}
    </button>
  );
  return (
    <div className="formwork-row">
      {render(item, index)}
      {(canMove || canRemove !== undefined) && (
        <div className="formwork-row-actions">
          {canMove && button('move-up', index > 0)}
          {canMove && button('move-down', !isLast)}
          {canRemove !== undefined && button('remove', canRemove)}
        </div>
      )}
    </div>
  );
}

export const Row = memo(RowView) as typeof RowView;
