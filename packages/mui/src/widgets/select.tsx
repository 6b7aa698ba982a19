import { useChoices, useFormTools, type WidgetProps, widgetSuits } from '@formwork/react';
import MenuItem from '@mui/material/MenuItem';
import TextField from '@mui/material/TextField';
import type { ReactNode } from 'react';
import { useTextField } from '../parts/input.tsx';
import { usePopupPlace } from './use-popup-place.ts';

export function Select(props: WidgetProps): ReactNode {
  const { label, control } = props;
  const { message } = useFormTools();
  const { options, selected, select } = useChoices(props);
  const { fieldProps, inputLabel } = useTextField(control);
  const [place, onOpen] = usePopupPlace();
  return (
    <TextField
      {...fieldProps}
      select
      name={control.name}
      autoComplete={control.autoComplete}
      // oxlint-disable-next-line jsx-a11y/no-autofocus -- the form's author asked for it
      autoFocus={control.autoFocus}
      value={selected[0] ?? ''}
      onChange={(event) => select(event.target.value)}
      slotProps={{
        inputLabel,
        input: { disableInjectingGlobalStyles: true, readOnly: control.readOnly },
        htmlInput: { required: undefined },
        select: {
          native: false,
          displayEmpty: !fieldProps.label,
          onOpen,
          MenuProps: { ...place, slotProps: { list: { 'aria-label': label, 'aria-labelledby': undefined } } },
          SelectDisplayProps: {
            'aria-label': label,
            'aria-labelledby': undefined,
            'aria-describedby': control['aria-describedby'],
            'aria-invalid': control['aria-invalid'],
            'aria-required': control['aria-required'],
            'aria-readonly': control.readOnly || undefined,
          },
        },
      }}
    >
      <MenuItem value="">
        <em>{control.placeholder ?? message('choose')}</em>
      </MenuItem>
      {options.map((option) => (
        <MenuItem key={option.key} value={option.key} disabled={option.disabled}>
          {option.label}
        </MenuItem>
      ))}
    </TextField>
  );
}
Select.suits = widgetSuits.select;
