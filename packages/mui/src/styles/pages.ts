import type { CSSObject, Theme } from '@mui/material/styles';
import { NARROW, RULE } from './shared.ts';

/** Titles, alerts, steps and documents. */
export function pages({ spacing, typography }: Theme): CSSObject {
  return {
    '& .formwork-mui-header': {
      marginBlockEnd: 'var(--_gap)',
      '& > :is(h2, h3)': { outline: 0, scrollMargin: '5rem' },
      '& > p': { marginBlockStart: spacing(0.5), whiteSpace: 'pre-line' },
      '& small': { ...typography.caption, display: 'block', color: 'var(--_muted)' },
    },
    '& .formwork-actions': { display: 'flex', flexWrap: 'wrap', gap: spacing(1), marginBlockStart: 'var(--_gap)' },

    '& .formwork-mui-summary': {
      marginBlockEnd: 'var(--_gap)',
      scrollMargin: '1rem',
      '& > .MuiAlert-message': { flex: 1, overflow: 'visible' },
      '& [role=listitem]': { paddingBlock: 4, '@media (pointer: coarse)': { paddingBlock: 12 } },
      '& a': { paddingBlock: 4, color: 'inherit', textDecoration: 'underline', textUnderlineOffset: '0.15em' },
      '& button': { marginBlockStart: 8, borderColor: 'currentColor', color: 'inherit' },
    },
    '& :is(.formwork-mui-summary, a):focus-visible': { outline: '2px solid var(--_accent)', outlineOffset: 2 },
    '& .formwork-mui-notice': {
      marginBlock: spacing(2),
      '& > .MuiAlert-action': { flex: 'none', alignItems: 'center', paddingBlockStart: 0 },
      '& .MuiButton-root': { borderColor: 'transparent', color: 'inherit' },
    },
    '& .formwork-mui-waiting': { blockSize: '5rem' },

    '& .formwork-mui-steps': {
      margin: '0 0 var(--_gap)',
      padding: 0,
      listStyle: 'none',
      '& > li': { minInlineSize: 0, padding: 0 },
      '& button': { inlineSize: '100%', borderRadius: 'var(--_radius)' },
      // On a phone the heading below says where one is.
      [NARROW]: { '& .MuiStepLabel-labelContainer': { display: 'none' } },
    },
    '& .formwork-mui-review': { marginBlockEnd: 'var(--_gap)' },
    '& .formwork-mui-review-title': {
      display: 'flex',
      alignItems: 'center',
      justifyContent: 'space-between',
      marginBlockEnd: spacing(0.5),
      '& > :is(h3, h4)': { fontWeight: typography.fontWeightMedium },
    },

    '& .formwork-mui-answer': {
      display: 'grid',
      gridTemplateColumns: 'minmax(0, 1fr) minmax(0, 2fr)',
      alignItems: 'baseline',
      columnGap: spacing(2),
      margin: 0,
      paddingBlock: spacing(1.5),
      borderBlockStart: RULE,
      '& dt': { ...typography.body2, color: 'var(--_muted)' },
      '& :is(dd, dl, ul, pre)': { margin: 0, whiteSpace: 'pre-wrap' },
      '& ul': { paddingInlineStart: '1.125rem' },
      '& pre': { font: '0.875em / 1.6 var(--_mono)' },
      '& a': { color: 'var(--_accent)' },
      '& dl > div': { display: 'flex', flexWrap: 'wrap', alignItems: 'baseline', columnGap: spacing(1.5) },
      [NARROW]: { gridTemplateColumns: 'minmax(0, 1fr)' },
    },
    '&[data-document], & [data-document]': {
      '& .formwork-mui-field:not([data-section=group], .MuiCard-root)': {
        marginBlockEnd: spacing(1.5),
        '& > .formwork-mui-label': {
          ...typography.body2,
          inlineSize: '100%',
          paddingBlockStart: spacing(1.5),
          borderBlockStart: RULE,
          color: 'var(--_muted)',
        },
      },
      '& .formwork-mui-body': { paddingBlockStart: 0 },
      '& .formwork-mui-body > .formwork-mui-answer:first-of-type': { border: 0 },
      // Coordinates read as a table, not as boxes.
      '& .formwork-vertex': {
        '& input': { padding: 0 },
        '& .MuiInputBase-root': { background: 'none', '&::before, &::after, & > fieldset': { display: 'none' } },
      },
    },
  };
}
