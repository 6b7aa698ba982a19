import type { MouseEvent, ReactNode } from 'react';
import { useFormTools } from '../../core.ts';

/** It goes with the answer, so it hands the focus to the first control beside it. */
export function ClearButton({ label, onClear }: { label: string; onClear: () => void }): ReactNode {
  const { message, components } = useFormTools();
  function clearAndStay({ currentTarget }: MouseEvent<HTMLElement>): void {
    currentTarget.closest('[data-field-type]')?.querySelector('input')?.focus();
    onClear();
  }
  return (
    <components.Button
      type="button"
      variant="quiet"
      data-action="clear"
      aria-label={`${message('clear')} ${label}`}
      onClick={clearAndStay}
    >
      {message('clear')}
    </components.Button>
  );
}
