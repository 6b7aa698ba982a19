import type { CSSObject, Theme } from '@mui/material/styles';
import { RULE, textFieldsOf, UNSEEN } from './shared.ts';

const SWATCH = { border: 0, borderRadius: 'calc(var(--_radius) / 2)' };

/** Colours, ratings, matrices, rankings and the box of "Other". */
export function survey(theme: Theme): CSSObject {
  const { spacing, typography } = theme;
  const { palette, shadows } = theme.vars ?? theme;
  const { height } = textFieldsOf(theme);
  const gap = spacing(1);
  return {
    '& .formwork-other': { flexBasis: '100%', marginBlockStart: gap },

    '& .formwork-color': {
      display: 'flex',
      alignItems: 'center',
      gap,
      '& > button': { flex: 'none' },
      '& > [type=color]': {
        flex: 'none',
        appearance: 'none',
        boxSizing: 'border-box',
        inlineSize: height,
        blockSize: height,
        padding: 4,
        border: '1px solid var(--_border)',
        borderRadius: 'var(--_radius)',
        background: 'none',
        '&:enabled': { cursor: 'pointer' },
        '&::-webkit-color-swatch-wrapper': { padding: 0 },
        '&::-webkit-color-swatch': SWATCH,
        '&::-moz-color-swatch': SWATCH,
      },
      '& > [data-state=unset]': {
        background: 'linear-gradient(135deg, transparent 49%, var(--_border) 0 51%, transparent 0)',
        '&::-webkit-color-swatch': { opacity: 0 },
        '&::-moz-color-swatch': { opacity: 0 },
      },
    },

    '& .formwork-rating': {
      display: 'flex',
      flexWrap: 'wrap',
      alignItems: 'start',
      columnGap: gap,
      '& .MuiRating-root .MuiRating-visuallyHidden': { margin: 0 },
      '& .MuiRating-root': { marginBlock: 3, verticalAlign: 'top', fontSize: 'min(1.875rem, 10cqi)' },
    },
    '& .formwork-ends': {
      ...typography.caption,
      display: 'flex',
      justifyContent: 'space-between',
      gap: spacing(2),
      marginBlockStart: spacing(0.5),
      color: 'var(--_muted)',
      '& > :last-child': { textAlign: 'end' },
    },
    '& .formwork-scale': {
      flexBasis: '100%',
      '& > .formwork-marks': {
        display: 'grid',
        gridTemplateColumns: 'repeat(auto-fit, minmax(24px, 1fr))',
        gap: 'min(0.25rem, 0.7cqi)',
        '&:has([aria-disabled])': { '--_accent': 'var(--_muted)', '--_on-accent': 'var(--_surface)' },
        '&[data-state=invalid]': { '--_border': 'var(--_danger)' },
      },
      '& label': {
        ...typography.button,
        position: 'relative',
        display: 'grid',
        placeItems: 'center',
        minBlockSize: 'var(--_target)',
        border: '1px solid var(--_border)',
        borderRadius: 'var(--_radius)',
        '&:hover:not([data-filled], :has([aria-disabled]))': { background: 'var(--_tint)' },
        '&:has(> :focus-visible)': { outline: '2px solid var(--_accent)', outlineOffset: 1 },
        '&[data-filled]': {
          borderColor: 'var(--_accent)',
          background: 'var(--_accent)',
          color: 'var(--_on-accent)',
          '@media (forced-colors: active)': { border: '3px solid Highlight' },
        },
      },
      '& input': {
        position: 'absolute',
        inset: 0,
        inlineSize: '100%',
        blockSize: '100%',
        margin: 0,
        opacity: 0,
        '&:not([aria-disabled])': { cursor: 'pointer' },
      },
    },

    '& .formwork-mui-matrix': {
      container: 'formwork-matrix / inline-size',
      '& > .formwork-mui-matrix-head': { display: 'none' },
      '& > [role=radiogroup]': {
        display: 'flex',
        flexWrap: 'wrap',
        columnGap: spacing(3),
        paddingBlock: spacing(1, 0.5),
        borderBlockStart: RULE,
        '& > span': { flexBasis: '100%', fontWeight: typography.fontWeightMedium },
        '&[aria-invalid] > span': { color: 'var(--_danger)' },
        '& > label': {
          position: 'relative',
          display: 'flex',
          alignItems: 'center',
          cursor: 'pointer',
          '@container formwork-matrix (width < 26rem)': { flexBasis: '100%' },
        },
      },
      '@container formwork-matrix (width >= 32rem)': {
        '&[data-columns] > div': {
          display: 'flex',
          flexWrap: 'nowrap',
          alignItems: 'center',
          gap: 2,
          padding: 0,
          '& > :is(span, label)': { flex: '1 1 0', justifyContent: 'center', minInlineSize: 0, margin: 0 },
          '& > span:first-of-type': { flex: '0 0 28%', paddingBlock: gap, fontWeight: 'inherit' },
          '& > label > span:last-child': UNSEEN,
          '& input': { scrollMarginBlockStart: '4rem' },
          '&.formwork-mui-matrix-head': {
            ...typography.caption,
            position: 'sticky',
            insetBlockStart: 0,
            zIndex: 1,
            alignItems: 'end',
            paddingBlock: gap,
            background: 'var(--_surface)',
            color: 'var(--_muted)',
            lineHeight: 1.25,
            textAlign: 'center',
          },
        },
      },
    },

    '& .formwork-ranking': {
      '& > ol': { display: 'grid', gap, margin: 0, padding: 0, listStyle: 'none' },
      '& > button': { marginBlockStart: gap },
      '& > [data-movable]': { cursor: 'grab', userSelect: 'none', '& [data-grip]': { touchAction: 'none' } },
      '& li': {
        display: 'flex',
        alignItems: 'center',
        minBlockSize: '2.75rem',
        paddingInlineEnd: spacing(0.5),
        border: RULE,
        borderRadius: 'var(--_radius)',
        background: 'var(--_surface)',
        '& > span:not([data-grip])': { flex: 1, minInlineSize: 0, paddingBlock: spacing(0.5) },
      },
      '&[data-state=unset] li': { border: '1px dashed var(--_border)' },
      '& li[data-dragged]': { zIndex: 1, border: RULE, boxShadow: shadows[4] },
      '& [data-grip]': {
        display: 'flex',
        alignItems: 'center',
        alignSelf: 'stretch',
        paddingInline: gap,
        color: palette.action.active,
        '& > [data-place]': {
          ...typography.subtitle2,
          minInlineSize: '1.5rem',
          color: 'var(--_muted)',
          textAlign: 'center',
        },
      },
    },
  };
}
