import { useFormTools, useSearch, type WidgetProps, widgetSuits } from '@formwork/react';
import { Popover } from 'radix-ui';
import { type ReactNode, useRef } from 'react';
import { Icon } from '../icon.tsx';
import { POPUP_SPACING, raiseToTopLayer } from '../top-layer.ts';
import { useSearchList } from './use-search-list.ts';

const prevent = (event: Pick<Event, 'preventDefault'>): void => event.preventDefault();

function Failure({ onRetry }: { onRetry: () => void }): ReactNode {
  const { message, components } = useFormTools();
  const retry = (
    <components.Button type="button" data-action="retry" onClick={onRetry}>
      {message('retry')}
    </components.Button>
  );
  return (
    <components.Notice tone="error" action={retry}>
      {message('load_failed')}
    </components.Notice>
  );
}

/** A list to search, for many choices and for records. */
export function Search(props: WidgetProps): ReactNode {
  const { label, control } = props;
  const { message, components } = useFormTools();
  const { Button } = components;
  const search = useSearch(props);
  const { options, open, status, selected, multiple, clear } = search;
  const list = useSearchList(search, control.id);
  const input = useRef<HTMLInputElement>(null);

  // oxlint-disable-next-line react/refs -- downshift only passes the ref on
  const inputProps = list.getInputProps({
    ...control,
    ref: input,
    'aria-labelledby': undefined,
    autoComplete: 'off',
    placeholder: control.placeholder ?? (control.readOnly ? undefined : message('search')),
    onChange: ({ currentTarget }) => search.setText(currentTarget.value),
    onKeyDown: list.onKeyDown,
  });
  // The list is on the page only while it is open.
  const menuProps = list.getMenuProps(
    { 'aria-label': label, 'aria-labelledby': undefined },
    { suppressRefError: true },
  );

  /** The button goes with what it removes. */
  const thenFocus = (action: () => void) => (): void => {
    action();
    input.current?.focus();
  };

  return (
    <Popover.Root open={open}>
      <Popover.Anchor className="formwork-radix-search">
        <Icon name="search" />
        <input className="formwork-input" {...inputProps} />
        {clear && (
          <Button
            type="button"
            variant="icon"
            data-action="clear"
            aria-label={`${message('clear')} ${label}`}
            onClick={thenFocus(clear)}
          >
            ×
          </Button>
        )}
      </Popover.Anchor>
      {open && (
        <Popover.Content
          ref={raiseToTopLayer}
          className="formwork-radix-popup"
          role={undefined}
          align="start"
          {...POPUP_SPACING}
          // The focus stays in the box.
          onOpenAutoFocus={prevent}
          onCloseAutoFocus={prevent}
          onMouseDown={prevent}
          onMouseUp={(event) => status === 'failed' && event.stopPropagation()}
        >
          <ul className="formwork-radix-list" {...menuProps} hidden={options.length === 0} tabIndex={-1}>
            {options.map((item, index) => {
              const isPicked = selected.some(({ key }) => key === item.key);
              return (
                <li
                  key={item.key}
                  className="formwork-radix-item"
                  {...list.getItemProps({ item, index, 'aria-selected': isPicked })}
                  data-highlighted={index === list.highlightedIndex || undefined}
                >
                  <span>{item.label}</span>
                  {isPicked && <Icon name="tick" />}
                </li>
              );
            })}
          </ul>
          {status === 'failed' ? <Failure onRetry={search.retry} /> : <output>{search.note}</output>}
        </Popover.Content>
      )}
      {multiple && selected.length > 0 && (
        <ul className="formwork-chips">
          {selected.map((chip) => (
            <li key={chip.key}>
              {chip.label}
              {!control.readOnly && (
                <Button
                  type="button"
                  variant="icon"
                  data-action="remove"
                  aria-label={message('remove', { label: chip.label })}
                  onClick={thenFocus(() => search.remove(chip))}
                >
                  ×
                </Button>
              )}
            </li>
          ))}
        </ul>
      )}
      {search.retryLabels && <Failure onRetry={search.retryLabels} />}
    </Popover.Root>
  );
}

Search.suits = widgetSuits.search;
