import { useChoices, type WidgetProps, widgetSuits } from '@formwork/react';
import Checkbox from '@mui/material/Checkbox';
import FormControlLabel from '@mui/material/FormControlLabel';
import Radio from '@mui/material/Radio';
import type { ReactNode } from 'react';
import { ClearButton } from './clear-button.tsx';

/** Radios for one choice, and checkboxes for several. */
function Options(props: WidgetProps): ReactNode {
  const { label, control } = props;
  const { options, multiple, selected, select, clear, otherBox } = useChoices(props);
  const Tick = multiple ? Checkbox : Radio;
  const input = {
    'aria-describedby': control['aria-invalid'] && control['aria-describedby'],
    'aria-invalid': control['aria-invalid'],
    'aria-disabled': control.readOnly || undefined,
    required: !multiple && control['aria-required'],
  };
  return (
    <div className="formwork-mui-options">
      {options.map((option, index) => (
        <FormControlLabel
          key={option.key}
          label={option.label}
          disabled={control.disabled ?? option.disabled}
          control={
            <Tick
              id={index === 0 ? control.id : undefined}
              // Unique on the page, and unchanged when its row moves.
              name={control.id}
              value={String(option.value)}
              // oxlint-disable-next-line jsx-a11y/no-autofocus -- the form's author asked for it
              autoFocus={index === 0 && control.autoFocus}
              checked={selected.includes(option.key)}
              onChange={() => select(option.key)}
              slotProps={{ input }}
            />
          }
        />
      ))}
      {otherBox}
      {clear && !multiple && <ClearButton label={label} onClear={clear} />}
    </div>
  );
}

export const Radios = (props: WidgetProps): ReactNode => <Options {...props} />;
Radios.layout = 'group' as const;
Radios.suits = widgetSuits.radio;

export const Checkboxes = (props: WidgetProps): ReactNode => <Options {...props} />;
Checkboxes.layout = 'group' as const;
Checkboxes.suits = widgetSuits.checkboxes;
