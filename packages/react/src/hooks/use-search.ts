import { useState } from 'react';
import type { WidgetProps } from '../widget.ts';
import { offerOf, valuesOf } from './choice-options.ts';
import { useFormTools } from './context.ts';
import { type ChoiceOption, toOption } from './use-choices.ts';
import { useLabels } from './use-labels.ts';
import { useMatches } from './use-matches.ts';

/** More than anyone scrolls through, and few enough to draw at once. */
const MAX_SHOWN = 100;

export interface Search {
  multiple: boolean;
  /** What the box shows: the typed text, or else the label of the one choice. */
  text: string;
  setText(this: void, text: string): void;
  open: boolean;
  setOpen(this: void, open: boolean): void;
  /** The first matches, from the field or from the form's source. */
  options: readonly ChoiceOption[];
  status: 'ready' | 'loading' | 'failed';
  /** Says why there are no options, or how many more there are. */
  note: string;
  selected: readonly ChoiceOption[];
  select(this: void, option: ChoiceOption): void;
  remove(this: void, option: ChoiceOption): void;
  /** Absent when there is nothing to clear, or it may not be. */
  clear: (() => void) | undefined;
  /** Searches again, after `failed`. */
  retry(this: void): void;
  /** Set when the labels of the picked records could not be fetched. */
  retryLabels: (() => void) | undefined;
}

/** For a combobox: many choices, or the records of another model. */
export function useSearch({ field, control, value, clearable, onChange }: WidgetProps): Search {
  const tools = useFormTools();
  const { message, announce } = tools;
  const offer = offerOf(field);
  const { isMultiple } = offer;
  const picked = valuesOf(value);
  const { labelOf, remember, retry: retryLabels } = useLabels(offer, picked);
  const [query, setQuery] = useState<string>();
  const [open, setOpen] = useState(false);
  const { matches, status, retry } = useMatches(offer, open ? (query ?? '') : undefined);

  const offered = isMultiple ? matches.filter((choice) => !picked.includes(choice.value)) : matches;
  const options = offered.slice(0, MAX_SHOWN).map((choice) => toOption(choice, tools));
  const selected = picked.map((one) => toOption({ value: one, label: labelOf(one) }, tools));
  const more = offered.length - options.length;
  const reason = { loading: 'loading', ready: 'no_matches', failed: 'load_failed' }[status];

  function remove(option: ChoiceOption): void {
    const rest = picked.filter((other) => other !== option.value);
    onChange(rest.length > 0 ? rest : undefined);
    announce(message('removed', { label: option.label }));
  }

  const [only] = isMultiple ? [] : selected;
  return {
    multiple: isMultiple,
    text: query ?? only?.label ?? '',
    setText(text) {
      setQuery(text);
      if (only && text === '') onChange(undefined);
    },
    open,
    setOpen(isOpen) {
      setOpen(isOpen && !control.readOnly);
      if (!isOpen) setQuery(undefined);
    },
    options,
    status,
    note: options.length === 0 ? message(reason) : more > 0 ? message('more_matches', { count: more }) : '',
    selected,
    select(option) {
      remember(option);
      onChange(isMultiple ? [...picked, option.value] : option.value);
      if (isMultiple) announce(message('added', { label: option.label }));
    },
    remove,
    clear: only && clearable && !control.readOnly ? () => remove(only) : undefined,
    retry,
    retryLabels,
  };
}
