import type { Choice } from '@formwork/spec';
import { useCombobox } from 'downshift';
import { type ReactNode, useState } from 'react';
import { useFormTools } from '../../form/context.ts';
import { asText } from '../as-text.ts';
import { optionsOf, valuesOf } from '../choice-options.ts';
import { Failure } from '../failure.tsx';
import type { SearchProps } from './search.tsx';
import { useLabels } from './use-labels.ts';
import { useMatches } from './use-matches.ts';

/** More than anyone scrolls through, and few enough to draw at once. */
const MAX_SHOWN = 100;

export function Combobox({ field, label, control, value, clearable, onChange }: SearchProps): ReactNode {
  const { text, message, announce } = useFormTools();
  const options = optionsOf(field);
  const isMultiple = options.size !== undefined;
  const picked = valuesOf(value);
  const { labelOf, remember, retry: retryLabels } = useLabels(options, picked);
  const [query, setQuery] = useState<string>();
  const [isOpen, setOpen] = useState(false);
  const { matches, status, retry } = useMatches(options, isOpen ? (query ?? '') : undefined);
  const offered = isMultiple ? matches.filter((choice) => !picked.includes(choice.value)) : matches;
  const items = offered.slice(0, MAX_SHOWN);

  function pick(choice: Choice): void {
    remember(choice);
    onChange(isMultiple ? [...picked, choice.value] : choice.value);
    if (isMultiple) announce(message('added', { label: text(choice.label) }));
  }

  function remove(removed: unknown): void {
    const rest = picked.filter((other) => other !== removed);
    onChange(rest.length > 0 ? rest : undefined);
    announce(message('removed', { label: labelOf(removed) }));
    document.getElementById(control.id)?.focus();
  }

  const { getInputProps, getMenuProps, getItemProps, highlightedIndex } = useCombobox({
    items,
    isOpen,
    inputId: control.id,
    inputValue: query ?? (isMultiple || picked.length === 0 ? '' : labelOf(value)),
    selectedItem: null,
    itemToString: (choice) => text(choice?.label),
    stateReducer(state, { type, changes }) {
      const { InputChange, InputBlur } = useCombobox.stateChangeTypes;
      if (type === InputChange) return { ...changes, highlightedIndex: changes.inputValue ? 0 : -1 };
      // Leaving the box picks nothing.
      return type === InputBlur ? { ...changes, selectedItem: state.selectedItem } : changes;
    },
    onIsOpenChange(changes) {
      setOpen(changes.isOpen && !control.readOnly);
      if (!changes.isOpen) setQuery(undefined);
    },
    onSelectedItemChange: ({ selectedItem }) => selectedItem && pick(selectedItem),
  });

  const hiddenCount = offered.length - items.length;
  let note = hiddenCount > 0 ? message('more_matches', { count: hiddenCount }) : '';
  if (items.length === 0) note = message({ loading: 'loading', ready: 'no_matches', failed: 'load_failed' }[status]);

  const inputProps = getInputProps({
    ...control,
    'aria-labelledby': undefined,
    autoComplete: 'off',
    placeholder: control.placeholder ?? (control.readOnly ? undefined : message('search')),
    onChange({ currentTarget }) {
      setQuery(currentTarget.value);
      if (!isMultiple && currentTarget.value === '' && picked.length > 0) onChange(undefined);
    },
    onKeyDown(event) {
      if (event.key !== 'Enter' || !isOpen || status === 'ready') return;
      // While there is nothing to pick, Enter neither shuts the list nor submits the form.
      event.preventDefault();
      Object.assign(event.nativeEvent, { preventDownshiftDefault: true });
      if (status === 'failed') retry();
    },
  });

  return (
    <>
      <div className="formwork-line formwork-search">
        <input className="formwork-input" {...inputProps} />
        {!isMultiple && clearable && picked.length > 0 && !control.readOnly && (
          <button type="button" className="formwork-button" onClick={() => remove(value)}>
            {message('clear')}
            <span className="formwork-unseen"> {label}</span>
          </button>
        )}
        {/* oxlint-disable-next-line jsx-a11y/no-static-element-interactions -- it only keeps the focus in the box */}
        <div
          className="formwork-popup"
          hidden={!isOpen}
          onMouseDown={(event) => event.preventDefault()}
          onMouseUp={(event) => status === 'failed' && event.stopPropagation()}
        >
          <ul
            {...getMenuProps({ 'aria-label': label, 'aria-labelledby': undefined })}
            hidden={items.length === 0}
            tabIndex={-1}
          >
            {items.map((item, index) => (
              <li
                key={asText(item.value)}
                {...getItemProps({ item, index, 'aria-selected': picked.includes(item.value) })}
                data-highlighted={index === highlightedIndex || undefined}
              >
                {text(item.label)}
              </li>
            ))}
          </ul>
          {isOpen && status === 'failed' ? <Failure text={note} onRetry={retry} /> : <output>{isOpen && note}</output>}
        </div>
      </div>
      {isMultiple && picked.length > 0 && (
        <ul className="formwork-chips">
          {picked.map((chip) => (
            <li key={asText(chip)}>
              {labelOf(chip)}
              {!control.readOnly && (
                <button
                  type="button"
                  className="formwork-icon"
                  data-action="remove"
                  aria-label={message('remove', { label: labelOf(chip) })}
                  onClick={() => remove(chip)}
                >
                  ×
                </button>
              )}
            </li>
          ))}
        </ul>
      )}
      {retryLabels && <Failure text={message('load_failed')} onRetry={retryLabels} />}
    </>
  );
}
