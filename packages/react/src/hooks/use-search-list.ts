import { useCombobox } from 'downshift';
import type { HTMLAttributes, Ref } from 'react';
import type { InputProps } from '../components.ts';
import type { WidgetProps } from '../widget.ts';
import { type Search, useSearch } from './use-search.tsx';

type ElementProps = HTMLAttributes<HTMLElement> & { ref?: Ref<never> };

export interface SearchList extends Omit<Search, 'inputProps'> {
  inputProps: InputProps;
  /** For the sheet that holds the list and its note. */
  popupProps: ElementProps;
  listProps: ElementProps;
  items: readonly { key: string; label: string; isPicked: boolean; itemProps: ElementProps }[];
}

/** A whole combobox, for a skin whose library has none. */
export function useSearchList(props: WidgetProps): SearchList {
  const { label, control } = props;
  const search = useSearch(props);
  const { options, selected, status } = search;
  const list = useCombobox({
    items: [...options],
    isOpen: search.open,
    inputId: control.id,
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

  return {
    ...search,
    inputProps: list.getInputProps({
      ...search.inputProps,
      'aria-labelledby': undefined,
      onChange: ({ currentTarget }) => search.setText(currentTarget.value),
    }),
    popupProps: {
      // The focus stays in the box.
      onMouseDown: (event) => event.preventDefault(),
      onMouseUp: (event) => status === 'failed' && event.stopPropagation(),
    },
    listProps: {
      // A skin may have the list on the page only while it is open.
      ...list.getMenuProps({ 'aria-label': label, 'aria-labelledby': undefined }, { suppressRefError: true }),
      hidden: options.length === 0,
      tabIndex: -1,
    },
    items: options.map((item, index) => {
      const isPicked = selected.some(({ key }) => key === item.key);
      const highlight = { 'data-highlighted': index === list.highlightedIndex || undefined };
      const itemProps = { ...list.getItemProps({ item, index, 'aria-selected': isPicked }), ...highlight };
      return { key: item.key, label: item.label, isPicked, itemProps };
    }),
  };
}
