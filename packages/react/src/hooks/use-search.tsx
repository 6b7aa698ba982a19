import type { KeyboardEvent, ReactNode } from 'react';
import type { ButtonProps, InputProps } from '../components.ts';
import type { WidgetProps } from '../widget.ts';
import { useFormInternals } from './context.ts';
import { type SearchState, useSearchState } from './use-search-state.ts';

export interface Search extends SearchState {
  /** For the box, beside the roles and arrow keys that a combobox library gives it. */
  inputProps: InputProps & { onKeyDown(this: void, event: KeyboardEvent): void };
  /** For the button that clears the one choice. */
  clearProps: ButtonProps | undefined;
  /** The picks, where there may be several. */
  chips: readonly { key: string; label: string; removeProps: ButtonProps | undefined }[];
  /** Draw it in the list. It says that the search has failed, and offers another try. */
  listNotice: ReactNode;
  /** Draw it below the box. It says the same of the labels of the picks. */
  labelsNotice: ReactNode;
}

/** Downshift's sign to leave a key alone. */
const keepFromList = ({ nativeEvent }: KeyboardEvent): unknown =>
  Object.assign(nativeEvent, { preventDownshiftDefault: true });

/**
 * For a combobox: many choices, or the records of another model. When the box with `control.id` is left, a label that
 * was typed in full is picked, and text that names no choice becomes the field's error. Escape drops the text.
 */
export function useSearch(props: WidgetProps): Search {
  const { label, control } = props;
  const { message, components, findElement } = useFormInternals();
  const { Button, Notice } = components;
  const search = useSearchState(props);
  const { open, status, clear, retryLabels } = search;

  const removal = (action: string, name: string, remove: () => void): ButtonProps => ({
    type: 'button',
    variant: 'icon',
    'data-action': action,
    'aria-label': name,
    children: '×',
    onClick() {
      remove();
      // The button goes with what it removes.
      findElement(control.id)?.focus();
    },
  });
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

  return {
    ...search,
    inputProps: {
      ...control,
      autoComplete: control.autoComplete ?? 'off',
      placeholder: control.placeholder ?? (control.readOnly ? undefined : message('search')),
      onKeyDown(event) {
        // With the list closed, Escape is for the dialog around the form.
        if (event.key === 'Escape' && !open) keepFromList(event);
        if (event.key !== 'Enter' || !open || status === 'ready') return;
        // While there is nothing to pick, Enter neither closes the list nor submits the form.
        event.preventDefault();
        keepFromList(event);
        if (status === 'failed') search.retry();
      },
    },
    clearProps: clear && removal('clear', `${message('clear')} ${label}`, clear),
    chips: (search.multiple ? search.selected : []).map((chip) => ({
      key: chip.key,
      label: chip.label,
      removeProps: control.readOnly
        ? undefined
        : removal('remove', message('remove', { label: chip.label }), () => search.remove(chip)),
    })),
    listNotice: status === 'failed' && failure(search.retry),
    labelsNotice: retryLabels && failure(retryLabels),
  };
}
