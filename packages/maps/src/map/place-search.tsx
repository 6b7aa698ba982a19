import type { Components } from '@formwork/react';
import type { Translator } from '@formwork/spec';
import { useCombobox } from 'downshift';
import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useState } from 'react';
import type { MapsOptions, SearchResult } from '../options.ts';
import { usePlaceSearch } from './use-place-search.ts';

const NOTES = { idle: '', loading: 'map_searching', ready: 'map_no_places', failed: 'map_search_failed' };

interface Props extends Required<Pick<MapsOptions, 'search'>>, Pick<Components, 'Input'>, Pick<Translator, 'message'> {
  onPick: (result: SearchResult) => void;
}

/** The shape editor around it takes pasted coordinates, and would mistake some addresses and postcodes for them. */
function keepAddresses(event: ClipboardEvent): void {
  const text = event.clipboardData.getData('text');
  if (/\p{L}{2}/u.test(text) || !/°|\d\.\d/.test(text)) event.stopPropagation();
}

/** A box that finds a place by name. Its text is not an answer. */
export function PlaceSearch({ search, Input, message, onPick }: Props): ReactNode {
  const [text, setText] = useState('');
  const [isWanted, setWanted] = useState(false);
  const { status, results, ask } = usePlaceSearch(search);
  const isOpen = isWanted && status !== 'idle';
  // The first result is ready for Enter as soon as it arrives.
  const [moved, setMoved] = useState(0);
  const highlightedIndex = Math.min(Math.max(moved, 0), results.length - 1);

  const { getInputProps, getMenuProps, getItemProps } = useCombobox({
    items: results,
    isOpen,
    highlightedIndex,
    onHighlightedIndexChange: (changes) => setMoved(changes.highlightedIndex),
    inputValue: text,
    selectedItem: null,
    itemToString: (result) => result?.label ?? '',
    // Leaving the box picks nothing.
    stateReducer: ({ selectedItem }, { type, changes }) =>
      type === useCombobox.stateChangeTypes.InputBlur ? { ...changes, selectedItem } : changes,
    onIsOpenChange: (changes) => setWanted(changes.isOpen),
    onSelectedItemChange: ({ selectedItem }) => selectedItem && pick(selectedItem),
  });

  function pick(result: SearchResult): void {
    setText(result.label);
    setWanted(false);
    onPick(result);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const keepFromDownshift = (): void => void Object.assign(event.nativeEvent, { preventDownshiftDefault: true });
    // With the list closed, Escape is for the dialog around the form.
    if (event.key === 'Escape' && !isOpen) keepFromDownshift();
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    // Enter picks or searches, and never submits the form.
    event.preventDefault();
    keepFromDownshift();
    const result = isOpen && results[highlightedIndex];
    if (result) return pick(result);
    setWanted(true);
    if (results.length === 0) ask(text);
  }

  // A skin's Input takes no ref, so the box around it stands in.
  const { ref, ...inputProps } = getInputProps({
    'aria-label': message('map_search'),
    'aria-labelledby': undefined,
    placeholder: message('map_search'),
    enterKeyHint: 'search',
    onKeyDown,
    onChange({ currentTarget: { value } }) {
      setText(value);
      setMoved(0);
      ask(value, { isTyping: true });
    },
  });
  return (
    <div ref={ref} className="formwork-search formwork-map-search" onPaste={keepAddresses}>
      <Input {...inputProps} />
      {/* oxlint-disable-next-line jsx-a11y/no-static-element-interactions -- it only keeps the focus in the box */}
      <div className="formwork-popup" hidden={!isOpen} onMouseDown={(event) => event.preventDefault()}>
        <ul
          {...getMenuProps({ 'aria-label': message('map_search'), 'aria-labelledby': undefined })}
          hidden={results.length === 0}
          tabIndex={-1}
        >
          {results.map((item, index) => (
            <li
              key={index}
              {...getItemProps({ item, index })}
              data-highlighted={index === highlightedIndex || undefined}
            >
              {item.label}
            </li>
          ))}
        </ul>
        <output>{results.length === 0 && message(NOTES[status])}</output>
      </div>
    </div>
  );
}
