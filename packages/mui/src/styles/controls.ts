import type { CSSObject, Theme } from '@mui/material/styles';
import { NARROW, PULLED_OUT, TICK_PADDING } from './shared.ts';

/** What MUI's controls need to sit in a form. */
export function controls(theme: Theme): CSSObject {
  const { spacing, typography } = theme;
  const { palette } = theme.vars ?? theme;
  return {
    '& .formwork-mui-icon': { flex: 'none', fill: 'none', stroke: 'currentColor', strokeWidth: 2 },
    '& .formwork-mui-mirrored:dir(rtl)': { scale: '-1 1' },
    '& .MuiIconButton-root[aria-disabled=true]': {
      background: 'none',
      color: palette.action.disabled,
      cursor: 'default',
    },
    '& [aria-busy=true]': { cursor: 'progress' },

    '& select.MuiInputBase-input': { overflow: 'hidden', textOverflow: 'ellipsis' },
    '& select[data-state=unset]': { color: 'var(--_muted)' },

    // A floating label needs the whole width.
    '& .formwork-number, & .formwork-date': { maxInlineSize: 'none' },
    // It is written left to right in any form.
    '& .formwork-number:dir(rtl) input': { textAlign: 'right' },
    // A result is read, and not typed in.
    '& [data-computed]:not([data-invalid]) .MuiTextField-root': {
      '& .MuiInputBase-root': { background: 'none', fontWeight: typography.fontWeightBold },
      '& .MuiInputBase-root:not(.Mui-focused)': { '& > fieldset, &::before': { borderColor: 'transparent' } },
      '& .MuiInputAdornment-root > *': { color: palette.text.primary, font: 'inherit' },
      '& .MuiInputAdornment-positionStart': { marginInlineEnd: '0.25em' },
      '& .MuiInputAdornment-positionEnd': { marginInlineStart: '0.25em' },
      '&:has(:placeholder-shown) .MuiInputAdornment-root': { display: 'none' },
      '&:has(.MuiInputAdornment-root) input': { inlineSize: 'auto', fieldSizing: 'content' },
    },
    '& .formwork-code': { font: 'inherit' },
    '& .formwork-code textarea': { fontFamily: 'var(--_mono)', fontSize: '0.875em' },
    '& textarea.MuiInputBase-input:not([data-rows], [aria-hidden])': {
      fieldSizing: 'content',
      minBlockSize: '3lh',
      maxBlockSize: '16lh',
    },
    '& .MuiInputBase-input::file-selector-button': {
      ...typography.button,
      marginInlineEnd: spacing(1.5),
      padding: 0,
      border: 0,
      background: 'none',
      color: 'var(--_accent)',
      cursor: 'pointer',
    },
    '& .MuiInputAdornment-positionEnd > [data-action]': { marginInlineEnd: -8 },
    '& .formwork-line': {
      display: 'flex',
      alignItems: 'center',
      gap: spacing(1),
      '& > *': { flex: 'none' },
      '& > .MuiTextField-root': { flex: '1 1 0' },
    },

    '& .formwork-mui-options': {
      display: 'flex',
      flexWrap: 'wrap',
      alignItems: 'center',
      marginBlockStart: spacing(-0.5),
      '& > label': { ...PULLED_OUT, marginInlineEnd: spacing(3) },
      '&:has(> label:nth-of-type(5)) > label': { flex: '0 1 12rem' },
      [NARROW]: { '& > label': { minInlineSize: '100%', marginInlineEnd: 0 } },
    },
    '& [data-inline=true] > .formwork-mui-options.formwork-mui-options > label': { flex: 'none', minInlineSize: 0 },
    '& [data-inline=false] > .formwork-mui-options.formwork-mui-options > label': { flexBasis: '100%' },
    // Only a tick's padding stands in the margin, which a form at the page's edge does not have.
    '& :is(.formwork-mui-options > label, [data-layout=inline]) > .MuiButtonBase-root > input': {
      insetInline: `${TICK_PADDING}px 0`,
      inlineSize: `calc(100% - ${TICK_PADDING}px)`,
    },
    '& .Mui-checked:has(> [aria-disabled])': { color: 'var(--_muted)' },

    '& .formwork-mui-slider': {
      display: 'flex',
      alignItems: 'center',
      gap: spacing(3),
      paddingInlineStart: 10,
      '& > .MuiTextField-root': { flex: '0 0 6rem', '&:has(.MuiInputAdornment-root)': { flexBasis: '9rem' } },
      '& > [data-state=unset]': { color: palette.action.disabled },
    },

    '& .formwork-mui-search': {
      '& .MuiAutocomplete-inputRoot.MuiInputBase-root': { flexWrap: 'wrap', paddingInlineEnd: 44 },
      '& .MuiChip-label': { display: 'flex', alignItems: 'center', whiteSpace: 'normal' },
      '& .MuiChip-root': { blockSize: 'auto', minBlockSize: 32 },
      '& .MuiChip-root button': { marginInline: '2px -8px', padding: 4, '& > svg': { inlineSize: 16, blockSize: 16 } },
      '& ~ .formwork-mui-notice': { marginBlock: spacing(1, 0) },
    },
    '& .MuiAutocomplete-noOptions:has(> .formwork-mui-notice)': { padding: 0, '& > *': { margin: 0 } },
    '& .formwork-mui-search-end': {
      position: 'absolute',
      insetBlock: 0,
      insetInlineEnd: 4,
      display: 'grid',
      placeItems: 'center',
      inlineSize: 36,
      color: palette.action.active,
    },
  };
}
