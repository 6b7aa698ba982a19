import type { CSSObject, Theme } from '@mui/material/styles';
import { NARROW, RULE, textFieldsOf } from './shared.ts';

/** Mappings, triples and shapes, by the classes that their editors give. */
export function editors(theme: Theme): CSSObject {
  const { spacing, typography } = theme;
  const { palette, shadows } = theme.vars ?? theme;
  const { height } = textFieldsOf(theme);
  const gap = spacing(1);
  const focusRing = { outline: '2px solid var(--_accent)', outlineOffset: -2 };
  const tinted = (percent: number): string => `color-mix(in srgb, var(--_accent) ${percent}%, transparent)`;
  return {
    '& .formwork-pair': {
      display: 'grid',
      gridTemplateColumns: '2fr 3fr',
      columnGap: gap,
      '& > p': { gridColumn: '1 / -1' },
    },
    // It keeps the focus, so it is not `disabled`, and MUI would not dim it.
    '& .MuiButton-outlined[aria-disabled=true]': {
      borderColor: palette.action.disabledBackground,
      background: 'none',
      color: palette.action.disabled,
      cursor: 'default',
    },
    '& .formwork-toolbar': { display: 'flex', flexWrap: 'wrap', gap },

    '& .formwork-triple': {
      display: 'grid',
      gridTemplateColumns: 'auto 1fr auto',
      alignItems: 'center',
      gap: spacing(1, 1.5),
      '& > div': { gridColumn: '2 / -1' },
      '& > label': { ...typography.body2, gridColumn: 1, color: 'var(--_muted)', overflowWrap: 'normal' },
      '& > label:last-of-type ~ div': { gridColumn: 'auto' },
      [NARROW]: { gridTemplateColumns: '1fr', gap: spacing(0.5), '& > div': { gridColumn: 1 } },
    },
    '& .formwork-segments': {
      display: 'flex',
      alignSelf: 'stretch',
      overflow: 'hidden',
      border: RULE,
      borderRadius: 'var(--_radius)',
      background: 'none',
      '& > label': {
        ...typography.button,
        position: 'relative',
        display: 'grid',
        flex: '1 0 auto',
        placeItems: 'center',
        minBlockSize: 38,
        paddingInline: spacing(1.5),
        border: 0,
        borderRadius: 0,
        color: 'var(--_muted)',
        '&:has(:checked)': { background: palette.action.selected, color: 'var(--_text)' },
        '@media (forced-colors: active)': { '&:has(:checked)': { border: '3px solid Highlight' } },
      },
      '& input': {
        position: 'absolute',
        inset: 0,
        inlineSize: '100%',
        blockSize: '100%',
        margin: 0,
        appearance: 'none',
        cursor: 'pointer',
        '&:focus-visible': focusRing,
      },
    },

    '& .formwork-shape': {
      display: 'flex',
      flexWrap: 'wrap',
      gap,
      '& > *': { flex: '100%', minInlineSize: 0 },
      '& > .formwork-toolbar': { display: 'contents' },
    },
    '& .MuiFormHelperText-root:has(+ .formwork-shape)': { marginBlockEnd: gap },
    '& .formwork-fold:not([hidden]), & .formwork-coordinates': {
      display: 'grid',
      gridTemplateColumns: 'minmax(0, 1fr)',
      gap,
    },
    '& .formwork-shape > output': { margin: 0, '&:empty': { marginBlockStart: spacing(-1) } },
    '& .formwork-shape .formwork-mui-row': { paddingBlockEnd: gap },
    '& .formwork-shape[data-dropping]': { outline: '2px dashed var(--_accent)', outlineOffset: 4 },
    '& .formwork-shape .formwork-size': { alignSelf: 'center', margin: 0 },
    '& .formwork-import': {
      display: 'flex',
      flexWrap: 'wrap',
      alignItems: 'center',
      gap,
      '& > .MuiTextField-root': { flex: '1 1 10rem' },
    },
    '& .formwork-paste fieldset': { borderStyle: 'dashed' },
    '& .formwork-paste input': { textOverflow: 'ellipsis' },
    '& .formwork-vertex': {
      gridTemplateColumns: '1fr 1fr',
      '& > label > span': { ...typography.caption, color: 'var(--_muted)' },
      '& ~ .formwork-mui-row-actions': { alignSelf: 'end' },
    },
    '& .formwork-part': {
      minInlineSize: 0,
      margin: 0,
      padding: '0 clamp(0.5rem, 2cqi, 0.75rem) 0.25rem',
      border: RULE,
      borderRadius: 'var(--_radius)',
      '& > legend': { ...typography.subtitle2, paddingInline: spacing(0.5) },
      '& > :is(button, fieldset, .formwork-toolbar, .formwork-vertex, .formwork-rows-buttons)': { marginBlockEnd: gap },
    },
    '& .formwork-pager': { ...typography.body2, color: 'var(--_muted)' },
    '& .formwork-printed': { display: 'none', whiteSpace: 'pre-wrap', tabSize: 24 },
    '@media print': {
      '& .formwork-printed, & .formwork-fold[hidden]': { display: 'block' },
      '& .formwork-import, & .formwork-pager, & .formwork-pager ~ :not(.formwork-printed)': { display: 'none' },
    },
    '& .formwork-map-place': {
      blockSize: 'var(--formwork-map-height, 20rem)',
      borderRadius: 'var(--_radius)',
      background: 'var(--_tint)',
      '&[data-editable]': { marginBlockEnd: '1.75rem' },
    },
    '& .cm-editor.cm-editor': { background: 'none' },

    // For a plugin's or a host's widget that draws plain elements with Formwork's classes.
    '& .formwork-input': {
      display: 'block',
      boxSizing: 'border-box',
      inlineSize: '100%',
      minBlockSize: height,
      padding: '8px 13px',
      border: '1px solid var(--_border)',
      borderRadius: 'var(--_radius)',
      background: 'none',
      color: 'inherit',
      font: 'inherit',
      '&::placeholder': { color: 'inherit', opacity: 0.5 },
      '&:hover': { borderColor: 'var(--_text)' },
      '&:focus-visible': focusRing,
      '&[aria-invalid]': { borderColor: 'var(--_danger)', outlineColor: 'var(--_danger)', boxShadow: 'none' },
      '&.formwork-code': { fontFamily: 'var(--_mono)' },
    },
    '& .formwork-button': {
      ...typography.button,
      minBlockSize: 0,
      padding: '5px 15px',
      border: `1px solid ${tinted(50)}`,
      borderRadius: 'var(--_radius)',
      background: 'none',
      color: 'var(--_accent)',
      cursor: 'pointer',
      '&:hover': { background: tinted(4) },
      '&:focus-visible': focusRing,
      '&[data-quiet]': { borderColor: 'transparent' },
      '&:is(:disabled, [aria-disabled=true])': {
        borderColor: palette.action.disabledBackground,
        background: 'none',
        color: palette.action.disabled,
        opacity: 1,
        cursor: 'default',
      },
    },
    '& .formwork-search': { position: 'relative' },
    '& .formwork-popup': {
      position: 'absolute',
      zIndex: 2,
      inset: '100% 0 auto',
      padding: spacing(1, 0),
      border: 0,
      borderRadius: 'var(--_radius)',
      background: 'var(--_surface)',
      boxShadow: shadows[8],
      '& > ul': { maxBlockSize: '40vh', margin: 0, padding: 0, overflowY: 'auto', listStyle: 'none' },
      '& li': { minBlockSize: 0, padding: spacing(0.75, 2), borderRadius: 0, cursor: 'pointer' },
      '& li:is(:hover, [data-highlighted])': { background: palette.action.focus, color: 'inherit' },
    },
  };
}
