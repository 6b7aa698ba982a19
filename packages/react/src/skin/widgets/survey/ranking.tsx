import type { MouseEvent, ReactNode } from 'react';
import { useChoices, useFormTools, type WidgetProps } from '../../../core.ts';
import { listOf } from '../../values.ts';
import { useDragOrder } from './use-drag-order.ts';

const GRIP = (
  <svg viewBox="0 0 24 24" width="20" height="20" aria-hidden>
    <path d="M9 6v0M15 6v0M9 12v0M15 12v0M9 18v0M15 18v0" stroke="currentColor" strokeWidth="3" strokeLinecap="round" />
  </svg>
);

const MOVES = [
  { action: 'move-up', code: 'move_up', glyph: '↑', by: -1 },
  { action: 'move-down', code: 'move_down', glyph: '↓', by: 1 },
] as const;

export function RankList(props: WidgetProps): ReactNode {
  const { label, control, value, clearable, onChange } = props;
  const { message, announce, locale, components } = useFormTools();
  const { options } = useChoices({ ...props, value: undefined });
  const given = listOf(value);
  const placed = given.flatMap(
    (one) =>
      options.find((option) => option.value === one) ?? options.find((option) => String(option.value) === one) ?? [],
  );
  // A loaded ranking may lack a choice that was added since.
  const order = [...new Set([...placed, ...options])];
  const isRanked = given.length === order.length && new Set(placed).size === order.length;

  function move(from: number, to: number): void {
    const moved = order[from];
    if (!moved || !order[to] || control.readOnly) return;
    const next = order.toSpliced(from, 1).toSpliced(to, 0, moved);
    onChange(next.map((option) => option.value));
    announce(message('moved', { label: moved.label, position: to + 1, count: order.length }));
  }

  function keepOrClear({ currentTarget }: MouseEvent<HTMLElement>): void {
    if (isRanked) return onChange(undefined);
    // A required ranking cannot be cleared, so this button is about to go.
    if (!clearable) currentTarget.parentElement?.querySelector<HTMLElement>('[data-action=move-down]')?.focus();
    onChange(order.map((option) => option.value));
    announce(message('order_kept'));
  }

  const { listProps, dragged, offsetOf } = useDragOrder(move);
  // Disabled, as while it is being sent, it keeps its shape.
  const hasButtons = !control.readOnly || control.disabled;
  return (
    <div className="formwork-ranking" data-state={isRanked ? undefined : 'unset'}>
      <ol {...(!control.readOnly && listProps)} data-movable={!control.readOnly || undefined}>
        {order.map((option, index) => (
          <li
            key={option.key}
            data-dragged={index === dragged || undefined}
            style={dragged === undefined ? undefined : { translate: `0 ${offsetOf(index)}px` }}
          >
            <span data-grip aria-hidden>
              {hasButtons && GRIP}
              <span data-place="">{isRanked ? (index + 1).toLocaleString(locale) : '–'}</span>
            </span>
            <span>{option.label}</span>
            {hasButtons &&
              MOVES.map(({ action, code, glyph, by }) => (
                <components.Button
                  key={action}
                  type="button"
                  variant="icon"
                  data-action={action}
                  aria-label={message(code, { label: option.label })}
                  // Not `disabled`, which would drop the focus as an item reaches the end.
                  aria-disabled={!order[index + by] || undefined}
                  disabled={control.disabled}
                  onClick={() => move(index, index + by)}
                >
                  {glyph}
                </components.Button>
              ))}
          </li>
        ))}
      </ol>
      {hasButtons && (!isRanked || clearable) && (
        <components.Button
          type="button"
          id={control.id}
          variant={isRanked ? 'quiet' : undefined}
          data-action={isRanked ? 'clear' : 'keep-order'}
          aria-label={isRanked ? `${message('clear')} ${label}` : `${message('keep_order')}: ${label}`}
          aria-describedby={control['aria-invalid'] && control['aria-describedby']}
          disabled={control.disabled}
          onClick={keepOrClear}
        >
          {message(isRanked ? 'clear' : 'keep_order')}
        </components.Button>
      )}
    </div>
  );
}
