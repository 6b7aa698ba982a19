import { useChoices, useFormTools, type WidgetProps, widgetSuits } from '@formwork/react';
import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import TextField from '@mui/material/TextField';
import { type MouseEvent, type ReactNode, useState } from 'react';
import { htmlInputOf, useTextField } from '../parts/input.tsx';
import { usePopupPlace } from './use-popup-place.ts';

const Arrow = ({ className }: { className?: string }): ReactNode => (
  <svg className={className} viewBox="0 0 24 24" width="24" height="24" fill="currentColor" aria-hidden>
    <path d="M7 10h10l-5 5z" />
  </svg>
);

/**
 * MUI's native select, which autofills, works before hydration, and opens a phone's own picker. A mouse opens MUI's
 * menu instead. The usual Select mounts a menu with every field, which a long form cannot afford.
 */
export function Select(props: WidgetProps): ReactNode {
  const { label, control } = props;
  const { readOnly, placeholder, ...attributes } = control;
  const { message } = useFormTools();
  const { options, selected, select, otherBox } = useChoices(props);
  const { fieldProps, inputLabel, input } = useTextField({ ...control, type: 'select' });
  const [place, notePlace] = usePopupPlace();
  const [menu, setMenu] = useState<{ anchor: HTMLElement; open: boolean }>();
  const items = [{ key: '', label: placeholder ?? message('choose'), disabled: false }, ...options];
  const value = selected[0] ?? '';
  const close = (): void => setMenu(menu && { ...menu, open: false });

  function onMouseDown(event: MouseEvent<HTMLElement>): void {
    if (event.button !== 0 || (!readOnly && matchMedia('(pointer: coarse)').matches)) return;
    event.preventDefault();
    event.currentTarget.focus();
    notePlace(event);
    if (!readOnly) setMenu({ anchor: event.currentTarget, open: true });
  }

  return (
    <>
      <TextField
        {...fieldProps}
        select
        value={value}
        onChange={(event) => select(event.target.value)}
        slotProps={{
          inputLabel,
          input,
          select: { native: true, IconComponent: Arrow },
          htmlInput: {
            ...htmlInputOf(attributes),
            'aria-readonly': readOnly || undefined,
            'data-state': value === '' ? 'unset' : 'set',
            onMouseDown,
          },
        }}
      >
        {items.map((item) => (
          <option key={item.key} value={item.key} disabled={item.disabled}>
            {item.label}
          </option>
        ))}
      </TextField>
      {menu && (
        <Menu
          {...place}
          open={menu.open}
          anchorEl={menu.anchor}
          onClose={close}
          slotProps={{
            list: { role: 'listbox', 'aria-label': label },
            paper: { style: { minWidth: menu.anchor.offsetWidth } },
          }}
        >
          {items.map((item) => (
            <MenuItem
              key={item.key}
              // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- it stands for the select's own option
              role="option"
              selected={item.key === value}
              aria-selected={item.key === value}
              disabled={item.disabled}
              onClick={() => {
                select(item.key);
                close();
              }}
            >
              {item.key === '' ? <em>{item.label}</em> : item.label}
            </MenuItem>
          ))}
        </Menu>
      )}
      {otherBox}
    </>
  );
}
Select.suits = widgetSuits.select;
