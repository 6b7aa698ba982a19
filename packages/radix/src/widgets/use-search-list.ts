import type { ChoiceOption, Search } from '@formwork/react';
import { useCombobox, type UseComboboxReturnValue } from 'downshift';
import type { KeyboardEvent } from 'react';

const leaveToUs = ({ nativeEvent }: KeyboardEvent): unknown =>
  Object.assign(nativeEvent, { preventDownshiftDefault: true });

interface SearchList extends UseComboboxReturnValue<ChoiceOption> {
  onKeyDown(this: void, event: KeyboardEvent): void;
}

/** Radix has no combobox, so Downshift gives the box and its list their keys and roles. */
export function useSearchList(search: Search, inputId: string): SearchList {
  const { open, status } = search;
  const list = useCombobox({
    items: search.options as ChoiceOption[],
    isOpen: open,
    inputId,
    inputValue: search.text,
    selectedItem: null,
    itemToString: (option) => option?.label ?? '',
    isItemDisabled: (option) => option.disabled === true,
    stateReducer(state, { type, changes }) {
      const { InputChange, InputBlur } = useCombobox.stateChangeTypes;
      if (type === InputChange) return { ...changes, highlightedIndex: changes.inputValue ? 0 : -1 };
      // Leaving the box picks nothing.
      return type === InputBlur ? { ...changes, selectedItem: state.selectedItem } : changes;
    },
    onIsOpenChange: ({ isOpen }) => search.setOpen(isOpen),
    onSelectedItemChange: ({ selectedItem }) => selectedItem && search.select(selectedItem),
  });

  function onKeyDown(event: KeyboardEvent): void {
    // With the list closed, Escape is for the dialog around the form.
    if (event.key === 'Escape' && !open) leaveToUs(event);
    if (event.key !== 'Enter' || !open || status === 'ready') return;
    // While there is nothing to pick, Enter neither closes the list nor submits the form.
    event.preventDefault();
    leaveToUs(event);
    if (status === 'failed') search.retry();
  }
  return { ...list, onKeyDown };
}
