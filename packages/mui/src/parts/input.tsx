import type { InputProps, TextAreaProps } from '@formwork/react';
import TextField, { type TextFieldProps } from '@mui/material/TextField';
import { type ReactNode, useContext } from 'react';
import { PlaceContext } from '../place.ts';

type Attributes = Pick<InputProps, 'id' | 'className' | 'type' | 'disabled' | 'aria-invalid'>;

/** These show something even when they are empty, so the label cannot rest on them. */
const NEVER_BLANK = /^(?:date|time|month|week|file|color)/;

/** The frame's own label still names the control, so this one is only for the eye. */
const RESTING = { htmlFor: undefined, 'aria-hidden': true } as const;
const RAISED = { ...RESTING, shrink: true } as const;

/** What every TextField takes: its state, and its frame's label if it is that frame's control. */
export function useTextField({ id, className = '', type = '', disabled, 'aria-invalid': invalid }: Attributes): {
  fieldProps: Pick<TextFieldProps, 'id' | 'className' | 'label' | 'required' | 'error' | 'disabled' | 'fullWidth'> & {
    hiddenLabel: boolean;
  };
  inputLabel: typeof RESTING;
} {
  const place = useContext(PlaceContext);
  const floating = typeof place === 'object' && place.controlId === id ? place : undefined;
  return {
    fieldProps: {
      id,
      className: floating ? `formwork-mui-floating ${className}` : className,
      label: floating?.label,
      hiddenLabel: !floating,
      required: floating?.required,
      error: Boolean(invalid) && invalid !== 'false',
      disabled,
      fullWidth: true,
    },
    inputLabel: NEVER_BLANK.test(type) ? RAISED : RESTING,
  };
}

/** MUI would add `required`, and a host's own form would then show the browser's messages. */
export const htmlInputOf = <Props extends Attributes>(attributes: Props): Props => ({
  required: undefined,
  'aria-invalid': undefined,
  ...attributes,
  className: undefined,
});

// The styles that tell MUI of autofill start an animation in every box. The browser sends a change event anyway.
const PLAIN = { disableInjectingGlobalStyles: true };
// MUI's own text area measures itself as it mounts. CSS makes this one grow.
const LINES = { ...PLAIN, inputComponent: 'textarea' } as const;

export function Input({ endAdornment, ...attributes }: InputProps & { endAdornment?: ReactNode }): ReactNode {
  const { fieldProps, inputLabel } = useTextField(attributes);
  const input = endAdornment ? { ...PLAIN, endAdornment } : PLAIN;
  return <TextField {...fieldProps} slotProps={{ inputLabel, input, htmlInput: htmlInputOf(attributes) }} />;
}

export function TextArea(attributes: TextAreaProps): ReactNode {
  const { fieldProps, inputLabel } = useTextField(attributes);
  const htmlInput = { ...htmlInputOf(attributes), type: undefined };
  return <TextField {...fieldProps} multiline slotProps={{ inputLabel, input: LINES, htmlInput }} />;
}
