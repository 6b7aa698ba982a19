import { memo, type ReactNode } from 'react';
import type { Components } from '../components.ts';
import { useFormTools } from './context.ts';

export type RowAction = 'move-up' | 'move-down' | 'remove';

interface Props<Item> {
  Row: Components['Row'];
  id: string;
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
const LABELS = { 'move-up': 'move_up', 'move-down': 'move_down', remove: 'remove' };

export const rowButtonId = (rowId: string, action: RowAction): string => `${rowId}-${action}`;

function WiredRow<Item>({
  Row,
  id,
  item,
  index,
  label,
  isLast,
  canMove,
  canRemove,
  render,
  onAction,
}: Props<Item>): ReactNode {
  const { message, components } = useFormTools();
  const { Button } = components;
  // `aria-disabled`, since a disabled button would drop the focus as its row reaches the end.
  const button = (action: RowAction, isEnabled: boolean): ReactNode => (
    <Button
      key={action}
      type="button"
      variant="icon"
      id={rowButtonId(id, action)}
      data-action={action}
      aria-label={message(LABELS[action], { label })}
      aria-disabled={!isEnabled || undefined}
      onClick={isEnabled ? () => onAction(action, index) : undefined}
    >
      {GLYPHS[action]}
    </Button>
  );
  const actions = canMove ? [button('move-up', index > 0), button('move-down', !isLast)] : [];
  if (canRemove !== undefined) actions.push(button('remove', canRemove));
  return (
    <Row index={index} label={label} rootProps={{ id }} actions={actions.length > 0 ? actions : undefined}>
      {render(item, index)}
    </Row>
  );
}

export const RowView = memo(WiredRow) as typeof WiredRow;
