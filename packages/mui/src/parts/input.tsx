import type { InputProps, TextAreaProps } from '@formwork/react';
import TextField, { type TextFieldProps } from '@mui/material/TextField';
import { type ReactNode, useContext } from 'react';
import { PlaceContext } from '../place.ts';
import { usePlainSlots } from './plain.tsx';

type Attributes = Pick<InputProps, 'id' | 'className' | 'type' | 'disabled' | 'aria-invalid'>;
type Shared = 'id' | 'className' | 'label' | 'required' | 'error' | 'disabled' | 'fullWidth' | 'slots';

/** These show something even when they are empty, so the label cannot rest on them. */
const NEVER_BLANK = /^(?:date|time|month|week|file|color|select)/;

/** The frame's own label still names the control, so this one is only for the eye. */
const RESTING = { htmlFor: undefined, 'aria-hidden': true } as const;
const RAISED = { ...RESTING, shrink: true } as const;

/** What every TextField takes: its state, and its frame's label if it is that frame's control. */
export function useTextField({ id, className = '', type = '', disabled, 'aria-invalid': invalid }: Attributes): {
  fieldProps: Pick<TextFieldProps, Shared> & { hiddenLabel: boolean };
  inputLabel: typeof RESTING;
  input: object;
} {
  const place = useContext(PlaceContext);
  const { slots, input } = usePlainSlots();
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
      slots,
    },
    inputLabel: NEVER_BLANK.test(type) ? RAISED : RESTING,
    input,
  };
}

/** MUI would add `required`, and a host's own form would then show the browser's messages. */
export const htmlInputOf = <Props extends Attributes>(attributes: Props): Props => ({
  required: undefined,
  'aria-invalid': undefined,
  ...attributes,
  className: undefined,
});

interface Adornments {
  startAdornment?: ReactNode;
  endAdornment?: ReactNode;
  /** At rest, a long label would print over a unit. */
  raisesLabel?: boolean;
}

export function Input({
  startAdornment,
  endAdornment,
  raisesLabel,
  ...attributes
}: InputProps & Adornments): ReactNode {
  const { fieldProps, inputLabel, input: box } = useTextField(attributes);
  const input = startAdornment || endAdornment ? { ...box, startAdornment, endAdornment } : box;
  return (
    <TextField
      {...fieldProps}
      slotProps={{ inputLabel: raisesLabel ? RAISED : inputLabel, input, htmlInput: htmlInputOf(attributes) }}
    />
  );
}

export function TextArea(attributes: TextAreaProps): ReactNode {
  const { fieldProps, inputLabel, input: box } = useTextField(attributes);
  // MUI's own text area measures itself as it mounts. CSS makes this one grow.
  const input = { ...box, inputComponent: 'textarea' } as const;
  const htmlInput = { ...htmlInputOf(attributes), type: undefined };
  return <TextField {...fieldProps} multiline slotProps={{ inputLabel, input, htmlInput }} />;
}
