import type { CSSObject, Theme } from '@mui/material/styles';

export const NARROW = '@container formwork (width < 30rem)';
export const RULE = '1px solid var(--_rule)';

/** Out of sight, and still read out. */
export const UNSEEN: CSSObject = {
  position: 'absolute',
  inlineSize: '1px',
  blockSize: '1px',
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
};

/** What the theme says of text fields, for what must line up with them. */
export function textFieldsOf({ components }: Theme): { variant: string; height: string } {
  const { variant = 'outlined', size } = components?.MuiTextField?.defaultProps ?? {};
  return { variant, height: size === 'small' ? '2.5rem' : variant === 'standard' ? '3rem' : '3.5rem' };
}

/** The room around a checkbox or a radio, in pixels. */
export const TICK_PADDING = 11;

/** Lines a tick up with the labels. To the right, its padding could make the page scroll. */
export const PULLED_OUT: CSSObject = { marginInlineStart: -TICK_PADDING, '&:dir(rtl)': { marginInlineStart: 0 } };
