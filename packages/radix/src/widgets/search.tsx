import { useFormTools, type WidgetProps, widgetSuits } from '@formwork/react';
import { useSearchList } from '@formwork/react/search-list';
import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { Icon } from '../icon.tsx';
import { POPUP_SPACING, raiseToTopLayer } from '../top-layer.ts';

const keepFocus = (event: Event): void => event.preventDefault();

/** A list to search, for many choices and for records. */
export function Search(props: WidgetProps): ReactNode {
  const { Button } = useFormTools().components;
  const search = useSearchList(props);
  const { open, chips, clearProps } = search;
  return (
    <Popover.Root open={open}>
      <Popover.Anchor className="formwork-radix-search">
        <Icon name="search" />
        <input className="formwork-input" {...search.inputProps} />
        {clearProps && <Button {...clearProps} />}
      </Popover.Anchor>
      {open && (
        <Popover.Content
          {...search.popupProps}
          ref={raiseToTopLayer}
          className="formwork-radix-popup"
          role={undefined}
          align="start"
          {...POPUP_SPACING}
          onOpenAutoFocus={keepFocus}
          onCloseAutoFocus={keepFocus}
        >
          <ul className="formwork-radix-list" {...search.listProps}>
            {search.items.map(({ key, label, isPicked, itemProps }) => (
              <li key={key} className="formwork-radix-item" {...itemProps}>
                <span>{label}</span>
                {isPicked && <Icon name="tick" />}
              </li>
            ))}
          </ul>
          {search.listNotice || <output>{search.note}</output>}
        </Popover.Content>
      )}
      {chips.length > 0 && (
        <ul className="formwork-chips">
          {chips.map(({ key, label, removeProps }) => (
            <li key={key}>
              {label}
              {removeProps && <Button {...removeProps} />}
            </li>
          ))}
        </ul>
      )}
      {search.labelsNotice}
    </Popover.Root>
  );
}

Search.suits = widgetSuits.search;
