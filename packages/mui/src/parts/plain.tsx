// Each styled component costs about as much to mount as a whole plain field, and these two are in every field. So they
// are plain elements with MUI's classes, unless the theme has something to say about them.
import FormHelperText, { formHelperTextClasses } from '@mui/material/FormHelperText';
import { useTheme } from '@mui/material/styles';
import type { ReactNode } from 'react';

interface NoteProps {
  id: string;
  text: string;
  tone?: 'error' | 'warning';
}

/** A hint, an error or a warning. */
export function Note({ id, text, tone }: NoteProps): ReactNode {
  const className = tone === 'warning' ? 'formwork-mui-warning' : '';
  if (useTheme().components?.MuiFormHelperText) {
    return (
      <FormHelperText id={id} error={tone === 'error'} className={className}>
        {text}
      </FormHelperText>
    );
  }
  const state = tone === 'error' ? formHelperTextClasses.error : className;
  return (
    <p id={id} className={`${formHelperTextClasses.root} formwork-mui-note ${state}`}>
      {text}
    </p>
  );
}

function Outline({ label, notched }: { label?: ReactNode; notched?: boolean }): ReactNode {
  return (
    <fieldset aria-hidden className="MuiOutlinedInput-notchedOutline formwork-mui-outline">
      <legend data-notched={(label && notched) || undefined}>{label}</legend>
    </fieldset>
  );
}

// The styles that tell MUI of autofill start an animation in every box. The browser sends a change event anyway.
const THEMED = { disableInjectingGlobalStyles: true };
const PLAIN = { ...THEMED, slots: { notchedOutline: Outline } };

/** For a TextField's `input` slot. */
export function useBoxProps(): object {
  const { styleOverrides, defaultProps } = useTheme().components?.MuiOutlinedInput ?? {};
  return styleOverrides?.notchedOutline || defaultProps ? THEMED : PLAIN;
}
