import type { Choice } from '@formwork/spec';
import { foldText } from '@formwork/spec/internal';
import { useRef, useState } from 'react';
import type { WidgetProps } from '../widget.ts';
import { isOwnAnswer, offerOf, valuesOf } from './choice-options.ts';
import { useFormInternals } from './context.ts';
import { listenToPage } from './listen-to-page.ts';
import { type ChoiceOption, toOption } from './use-choices.ts';
import { useLabels } from './use-labels.ts';
import { useLayoutEffect } from './use-layout-effect.ts';
import { useMatches } from './use-matches.ts';
import { usePendingWork } from './use-pending-work.ts';
import { useLatest } from './use-stable.ts';

/** More than anyone scrolls through, and few enough to draw at once. */
const MAX_SHOWN = 100;

export interface SearchState {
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

export function useSearchState({ field, control, value, entry, clearable, onChange }: WidgetProps): SearchState {
  const tools = useFormInternals();
  const { message, announce, source, findElement } = tools;
  const offer = offerOf(field);
  const { isMultiple } = offer;
  const picked = valuesOf(value);
  const { labelOf, remember, retry: retryLabels } = useLabels(offer, picked);
  const [query, setQuery] = useState<string>();
  /** Text that was left in the box, and is no choice as yet. */
  const unpicked = typeof entry === 'string' ? entry : undefined;
  const [open, setOpen] = useState(false);
  const { matches, status, retry } = useMatches(offer, query ?? (open ? (unpicked ?? '') : undefined));
  const runWork = usePendingWork(control);
  const lastLookup = useRef<object>(undefined);
  /** A list opens at any change of its box. */
  const wasAutofilled = useRef(false);
  const lastPick = useRef<ChoiceOption>(undefined);

  const offered = isMultiple ? matches.filter((choice) => !picked.includes(choice.value)) : matches;
  const options = offered.slice(0, MAX_SHOWN).map((choice) => toOption(choice, tools, field));
  const selected = picked.map((one) => toOption({ value: one, label: labelOf(one) }, tools));
  const more = offered.length - options.length;
  const typed = (query ?? unpicked)?.trim();
  if (isOwnAnswer(field, typed) && typed && !options.some(({ label }) => foldText(label) === foldText(typed))) {
    options.push(toOption({ value: typed, label: message('other_named', { text: typed }) }, tools));
  }
  const reason = { loading: 'loading', ready: 'no_matches', failed: 'load_failed' }[status];

  function remove(option: ChoiceOption): void {
    const rest = picked.filter((other) => other !== option.value);
    onChange(rest.length > 0 ? rest : undefined);
    announce(message('removed', { label: option.label }));
  }

  function select(option: ChoiceOption): void {
    // React 18 may replay a list's reducer, which then reports one pick without end. Each render has new options.
    if (option === lastPick.current || option.disabled) return;
    lastPick.current = option;
    setQuery(undefined);
    remember(option);
    const kept = isOwnAnswer(field, option.value) ? picked.filter((one) => !isOwnAnswer(field, one)) : picked;
    onChange(isMultiple ? [...new Set([...kept, option.value])] : option.value);
    if (isMultiple) announce(message('added', { label: option.label }));
  }

  const [only] = isMultiple ? [] : selected;

  /** `found` is absent if the search failed. */
  function settle(text: string, found: readonly Choice[] | undefined): void {
    const candidates = found?.map((choice) => toOption(choice, tools, field)).filter(({ disabled }) => !disabled) ?? [];
    const named = (read: (label: string) => string): ChoiceOption[] =>
      candidates.filter(({ label }) => read(label.trim()) === read(text.trim()));
    const exact = named(String);
    const [match, namesake] = exact.length > 0 ? exact : named(foldText);
    if (match && !namesake) return select(match);
    // A search that was begun and given up leaves the choice as it was, and the box shows that choice again.
    if (only && candidates.length > 0 && !namesake) return dropUnpicked();
    onChange(value, { entry: text, problems: [{ code: found ? 'not_picked' : 'load_failed', params: { text } }] });
  }

  /** The box is never left, since it never had the focus. A browser may give a choice's code, such as "GB". */
  function autofill(text: string): void {
    wasAutofilled.current = true;
    const coded = offer.choices.find((choice) => choice.value === text);
    const isLabel = ({ label }: Choice): boolean => foldText(tools.text(label)) === foldText(text.trim());
    const named = offer.choices.filter(isLabel);
    if (coded && named.length === 0) select(toOption(coded, tools));
    else settle(text, named);
  }

  function dropUnpicked(): void {
    if (unpicked !== undefined) onChange(value);
  }

  function takeText(): void {
    const { model } = offer;
    setQuery(undefined);
    setOpen(false);
    if (!query?.trim() || query === only?.label) return;
    if (status === 'ready' || !model || !source) return settle(query, matches);
    onChange(value, { entry: query });
    const lookup = (lastLookup.current = {});
    void runWork(async (signal) => {
      const found = await source.search(model, query.trim(), { signal }).catch(() => undefined);
      const now = latest.current;
      if (!signal.aborted && lookup === lastLookup.current && now.unpicked === query) now.settle(query, found);
    });
  }

  const latest = useLatest({ unpicked, settle, takeText, dropUnpicked });
  const isTyping = query !== undefined;
  useLayoutEffect(() => {
    if (!isTyping) return undefined;
    return listenToPage(findElement(control.id), {
      focusout: (_, { id }) => id === control.id && latest.current.takeText(),
      keydown: ({ key, isComposing }, { id }) =>
        id === control.id && key === 'Escape' && !isComposing && setQuery(undefined),
    });
  }, [isTyping, control.id, findElement, latest]);
  useLayoutEffect(
    () => (isTyping ? tools.store.restarts.listen(() => setQuery(undefined)) : undefined),
    [isTyping, tools.store],
  );

  return {
    multiple: isMultiple,
    text: query ?? unpicked ?? only?.label ?? '',
    setText(text) {
      if (text && !offer.model && findElement(control.id)?.matches('input:not(:focus, [readonly])'))
        return autofill(text);
      setQuery(text);
      if (only && text === '') onChange(undefined);
      else dropUnpicked();
    },
    open,
    setOpen(isOpen) {
      setOpen(isOpen && !control.readOnly && !wasAutofilled.current);
      if (isOpen) wasAutofilled.current = false;
    },
    options,
    status,
    note: options.length === 0 ? message(reason) : more > 0 ? message('more_matches', { count: more }) : '',
    selected,
    select,
    remove,
    clear: only && clearable && !control.readOnly ? () => remove(only) : undefined,
    retry,
    retryLabels,
  };
}
