import { useCombobox } from 'downshift';
import { type ReactNode, useRef } from 'react';
import { type ChoiceOption, useFormTools, useSearch, type WidgetProps } from '../../core.ts';

/** A list to search, for many choices and for records. */
export function Combobox(props: WidgetProps): ReactNode {
  const { label, control } = props;
  const { message, components } = useFormTools();
  const { Button, Notice } = components;
  const search = useSearch(props);
  const { options, open, status, note, selected, multiple, clear } = search;
  const input = useRef<HTMLInputElement>(null);

  const { getInputProps, getMenuProps, getItemProps, highlightedIndex } = useCombobox({
    items: options as ChoiceOption[],
    isOpen: open,
    inputId: control.id,
    inputValue: search.text,
    selectedItem: null,
    itemToString: (option) => option?.label ?? '',
    stateReducer(state, { type, changes }) {
      const { InputChange, InputBlur } = useCombobox.stateChangeTypes;
      if (type === InputChange) return { ...changes, highlightedIndex: changes.inputValue ? 0 : -1 };
      // Leaving the box picks nothing.
      return type === InputBlur ? { ...changes, selectedItem: state.selectedItem } : changes;
    },
    onIsOpenChange: ({ isOpen }) => search.setOpen(isOpen),
    onSelectedItemChange: ({ selectedItem }) => selectedItem && search.select(selectedItem),
  });

  // oxlint-disable-next-line react/refs -- downshift only passes the ref on
  const inputProps = getInputProps({
    ...control,
    ref: input,
    'aria-labelledby': undefined,
    autoComplete: 'off',
    placeholder: control.placeholder ?? (control.readOnly ? undefined : message('search')),
    onChange: ({ currentTarget }) => search.setText(currentTarget.value),
    onKeyDown(event) {
      // With the list closed, Escape is for the dialog around the form.
      if (event.key === 'Escape' && !open) Object.assign(event.nativeEvent, { preventDownshiftDefault: true });
      if (event.key !== 'Enter' || !open || status === 'ready') return;
      // While there is nothing to pick, Enter neither closes the list nor submits the form.
      event.preventDefault();
      Object.assign(event.nativeEvent, { preventDownshiftDefault: true });
      if (status === 'failed') search.retry();
    },
  });

  /** The button goes with what it removes. */
  const thenFocus = (action: () => void) => (): void => {
    action();
    input.current?.focus();
  };
  const failure = (onRetry: () => void): ReactNode => (
    <Notice
      tone="error"
      action={
        <Button type="button" data-action="retry" onClick={onRetry}>
          {message('retry')}
        </Button>
      }
    >
      {message('load_failed')}
    </Notice>
  );

  return (
    <>
      <div className="formwork-line formwork-search">
        <input className="formwork-input" {...inputProps} />
        {clear && (
          <Button
            type="button"
            data-action="clear"
            aria-label={`${message('clear')} ${label}`}
            onClick={thenFocus(clear)}
          >
            {message('clear')}
          </Button>
        )}
        {/* oxlint-disable-next-line jsx-a11y/no-static-element-interactions -- it only keeps the focus in the box */}
        <div
          className="formwork-popup"
          hidden={!open}
          onMouseDown={(event) => event.preventDefault()}
          onMouseUp={(event) => status === 'failed' && event.stopPropagation()}
        >
          <ul
            {...getMenuProps({ 'aria-label': label, 'aria-labelledby': undefined })}
            hidden={options.length === 0}
            tabIndex={-1}
          >
            {options.map((item, index) => (
              <li
                key={item.key}
                {...getItemProps({ item, index, 'aria-selected': selected.some(({ key }) => key === item.key) })}
                data-highlighted={index === highlightedIndex || undefined}
              >
                {item.label}
              </li>
            ))}
          </ul>
          {open && status === 'failed' ? failure(search.retry) : <output>{open && note}</output>}
        </div>
      </div>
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
      {search.retryLabels && failure(search.retryLabels)}
    </>
  );
}
