import type { ReactNode } from 'react';
import { useChoices, type WidgetProps } from '../../core.ts';
import { ClearButton } from './clear-button.tsx';

/** Radios for one choice, and checkboxes for several. */
export function Options(props: WidgetProps): ReactNode {
  const { label, control } = props;
  const { options, multiple, selected, select, clear, otherBox } = useChoices(props);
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
      {otherBox}
      {clear && !multiple && <ClearButton label={label} onClear={clear} />}
    </div>
  );
}
