import type { MouseEvent, ReactNode } from 'react';
import { useChoices, useFormTools, type WidgetProps } from '../../core.ts';

/** Radios for one choice, and checkboxes for several. */
export function Options(props: WidgetProps): ReactNode {
  const { label, control } = props;
  const { message, components } = useFormTools();
  const { options, multiple, selected, select, clear } = useChoices(props);

  function clearAndStay({ currentTarget }: MouseEvent<HTMLElement>): void {
    currentTarget.closest('.formwork-options')?.querySelector('input')?.focus();
    clear?.();
  }
  return (
    <div className="formwork-options">
      {options.map((option, index) => (
        <label key={option.key} className="formwork-option">
          <input
            className="formwork-check"
            type={multiple ? 'checkbox' : 'radio'}
            id={index === 0 ? control.id : undefined}
            // Unique on the page, and unchanged when its row moves.
            name={control.id}
            value={String(option.value)}
            aria-describedby={control['aria-invalid'] && control['aria-describedby']}
            aria-invalid={control['aria-invalid']}
            required={!multiple && control['aria-required']}
            disabled={control.disabled ?? option.disabled}
            // oxlint-disable-next-line jsx-a11y/no-autofocus -- the form's author asked for it
            autoFocus={index === 0 && control.autoFocus}
            aria-disabled={control.readOnly || undefined}
            checked={selected.includes(option.key)}
            onChange={() => select(option.key)}
          />
          {option.label}
        </label>
      ))}
      {clear && !multiple && (
        <components.Button
          type="button"
          variant="quiet"
          data-action="clear"
          aria-label={`${message('clear')} ${label}`}
          onClick={clearAndStay}
        >
          {message('clear')}
        </components.Button>
      )}
    </div>
  );
}
