import type { CSSObject, Theme } from '@mui/material/styles';
import { PULLED_OUT, RULE, UNSEEN } from './shared.ts';

/** Labels, hints and errors, and the sections around fields. */
export function frames(theme: Theme): CSSObject {
  const { typography, spacing } = theme;
  return {
    '& .formwork-mui-field': { boxSizing: 'border-box', minInlineSize: 0, margin: '0 0 var(--_gap)' },
    '& fieldset.formwork-mui-field:where(:not(.MuiCard-root))': { padding: 0, border: 0 },
    '& .formwork-mui-label': { display: 'block', padding: 0, marginBlockEnd: spacing(1), color: 'var(--_muted)' },
    '& [data-invalid] > .formwork-mui-label': { color: 'var(--_danger)' },
    '& .formwork-mui-asterisk::after': { content: '"\\2009*"' },
    '& label.formwork-mui-label:has(~ .formwork-mui-floating, ~ * .formwork-mui-floating)': UNSEEN,
    '& [data-label=hidden] > .formwork-mui-label': UNSEEN,
    '& .formwork-mui-floating > .MuiInputLabel-root': { pointerEvents: 'none' },

    '& .formwork-mui-field > .MuiFormHelperText-root': { marginInline: 0, whiteSpace: 'pre-line', textAlign: 'start' },
    '& legend.formwork-mui-label + .MuiFormHelperText-root': { marginBlock: spacing(-1, 1) },
    '& .formwork-hint, & .formwork-error, & .formwork-warning': {
      ...typography.caption,
      display: 'block',
      margin: '3px 0 0',
      color: 'var(--_muted)',
    },
    '& .formwork-error': { color: 'var(--_danger)' },
    '& .formwork-warning, & .formwork-mui-warning': { color: 'var(--_warning)' },

    '& .formwork-mui-field[data-layout=inline]': {
      display: 'grid',
      gridTemplateColumns: 'auto 1fr',
      alignItems: 'center',
      marginBlockEnd: spacing(2),
      '& > label': { margin: 0, paddingBlock: spacing(1), color: 'inherit', cursor: 'pointer' },
      '& > :is(.MuiCheckbox-root, .MuiSwitch-root)': PULLED_OUT,
      '& > p': { gridColumn: 2, marginBlock: spacing(-1, 1) },
    },

    '& [data-section] > .formwork-mui-label': {
      ...typography.subtitle1,
      color: 'inherit',
      fontWeight: typography.fontWeightMedium,
    },
    '& [data-section=group] > .formwork-mui-label': { ...typography.h6 },
    '& .formwork-mui-body:not([hidden])': { paddingBlockStart: spacing(1) },
    '& .formwork-mui-body > .formwork-mui-field:last-child': { marginBlockEnd: 0 },
    '& [data-section=group]': { marginBlockEnd: spacing(4) },
    '& [data-section=object]:not(.MuiCard-root) > .formwork-mui-body:not([hidden])': {
      marginInlineStart: 9,
      paddingInlineStart: 'clamp(0.5rem, 3cqi, 1rem)',
      borderInlineStart: RULE,
    },
    '& .formwork-mui-disclosure': {
      gap: spacing(0.5),
      minBlockSize: 'var(--_target)',
      paddingInlineEnd: spacing(1),
      borderRadius: 'var(--_radius)',
      font: 'inherit',
      textAlign: 'start',
      '&[aria-expanded=false] > svg': { rotate: '-90deg', '&:dir(rtl)': { rotate: '90deg' } },
    },
    '& .formwork-note': {
      margin: 0,
      padding: spacing(1.5, 2),
      borderRadius: 'var(--_radius)',
      background: 'var(--_tint)',
      whiteSpace: 'pre-line',
    },
  };
}
