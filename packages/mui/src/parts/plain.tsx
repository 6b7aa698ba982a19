// A styled component costs several times what a plain element does. So the small pieces that are in every field are
// plain elements with MUI's classes and look, unless the theme has something to say about them.
import type { ButtonProps } from '@formwork/react';
import FormControl, { useFormControl } from '@mui/material/FormControl';
import FormHelperText, { formHelperTextClasses } from '@mui/material/FormHelperText';
import MuiIconButton from '@mui/material/IconButton';
import { useTheme } from '@mui/material/styles';
import type { TextFieldProps } from '@mui/material/TextField';
import type { ReactNode } from 'react';

interface NoteProps {
  id: string;
  text: string;
  content?: ReactNode;
  tone?: 'error' | 'warning';
}

/** A hint, an error or a warning. */
export function Note({ id, text, content, tone }: NoteProps): ReactNode {
  const className = tone === 'warning' ? 'formwork-mui-warning' : '';
  if (useTheme().components?.MuiFormHelperText) {
    return (
      <FormHelperText id={id} error={tone === 'error'} className={className}>
        {content ?? text}
      </FormHelperText>
    );
  }
  const state = tone === 'error' ? formHelperTextClasses.error : className;
  return (
    <p id={id} className={`${formHelperTextClasses.root} formwork-mui-note ${state}`}>
      {content ?? text}
    </p>
  );
}

export function IconButton(props: Omit<ButtonProps, 'variant' | 'color'>): ReactNode {
  const { components } = useTheme();
  if (components?.MuiIconButton ?? components?.MuiButtonBase) return <MuiIconButton {...props} />;
  const className = `MuiIconButton-root formwork-mui-icon-button ${props.className ?? ''}`;
  return <button type="button" {...props} className={className} />;
}

function Outline({ label, notched }: { label?: ReactNode; notched?: boolean }): ReactNode {
  return (
    <fieldset aria-hidden className="MuiOutlinedInput-notchedOutline formwork-mui-outline">
      <legend data-notched={(label && notched) || undefined}>{label}</legend>
    </fieldset>
  );
}

function Label({ shrink, children }: { shrink?: boolean; children?: ReactNode }): ReactNode {
  const { filled, focused, adornedStart, error, disabled, required, size } = useFormControl() ?? {};
  const state = error ? 'Mui-error' : disabled ? 'Mui-disabled' : focused ? 'Mui-focused' : '';
  return (
    // oxlint-disable-next-line jsx-a11y/label-has-associated-control -- MUI hides a placeholder that follows a <label>
    <label
      aria-hidden
      className={`MuiFormLabel-root MuiInputLabel-root formwork-mui-plain-label ${state}`}
      data-shrink={shrink ?? Boolean(filled || focused || adornedStart)}
      data-size={size === 'small' ? size : undefined}
      data-asterisk={required || undefined}
    >
      {children}
    </label>
  );
}

// The styles that tell MUI of autofill start an animation in every box. The browser sends a change event anyway.
const THEMED = { disableInjectingGlobalStyles: true };
const PLAIN = { ...THEMED, slots: { notchedOutline: Outline } };

/** A TextField's `slots`, and the props of its `input` slot. */
export function usePlainSlots(): { slots: TextFieldProps['slots']; input: object } {
  const { MuiTextField, MuiInputLabel, MuiFormLabel, MuiOutlinedInput } = useTheme().components ?? {};
  const { variant = 'outlined', color, slots, slotProps } = MuiTextField?.defaultProps ?? {};
  const isLabelThemed = variant !== 'outlined' || (color ?? slotProps ?? MuiInputLabel ?? MuiFormLabel);
  const isRootThemed = MuiTextField?.styleOverrides ?? MuiTextField?.variants;
  return {
    slots: { ...(!isRootThemed && { root: FormControl }), ...(!isLabelThemed && { inputLabel: Label }), ...slots },
    input: MuiOutlinedInput?.styleOverrides?.notchedOutline || MuiOutlinedInput?.defaultProps ? THEMED : PLAIN,
  };
}
