import type { WidgetProps } from '@formwork/react';
import MuiCheckbox from '@mui/material/Checkbox';
import MuiSwitch, { type SwitchProps } from '@mui/material/Switch';
import type { ReactNode } from 'react';

type TickProps = Pick<SwitchProps, 'disabled' | 'checked' | 'onChange'> & { slotProps: { input: object } };

function tickProps({ control, value, onChange }: WidgetProps, role?: 'switch'): TickProps {
  const { readOnly, placeholder: _, ...attributes } = control;
  return {
    disabled: control.disabled,
    checked: value === true || value === 'true',
    onChange: (_event, checked) => readOnly || onChange(checked),
    // A disabled tick is too faint to read.
    slotProps: { input: { ...attributes, role, 'aria-disabled': readOnly || undefined } },
  };
}

export const Checkbox = (props: WidgetProps): ReactNode => <MuiCheckbox {...tickProps(props)} />;
Checkbox.layout = 'inline' as const;

export const Switch = (props: WidgetProps): ReactNode => <MuiSwitch {...tickProps(props, 'switch')} />;
Switch.layout = 'inline' as const;
Switch.suits = ({ type }: WidgetProps['field']): boolean => type === 'boolean';
