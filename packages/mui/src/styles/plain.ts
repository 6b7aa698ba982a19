import type { CSSObject, Theme } from '@mui/material/styles';

/** The plain stand-ins, as MUI draws them. `:where` lets MUI's own rules for hover, focus and errors win. */
export function plain(theme: Theme): CSSObject {
  const { typography, transitions } = theme;
  const { palette } = theme.vars ?? theme;
  return {
    '& :where(.formwork-mui-note)': { ...typography.caption, margin: '3px 0 0', color: 'var(--_muted)' },
    '& .formwork-mui-note.Mui-error': { color: 'var(--_danger)' },
    '& :where(.formwork-mui-outline)': {
      position: 'absolute',
      inset: '-5px 0 0',
      minInlineSize: 0,
      margin: 0,
      padding: '0 8px',
      overflow: 'hidden',
      border: '1px solid var(--_border)',
      borderRadius: 'inherit',
      textAlign: 'left',
      pointerEvents: 'none',
    },
    '& .formwork-mui-outline > legend': {
      float: 'none',
      inlineSize: 'auto',
      maxInlineSize: 0,
      blockSize: 11,
      padding: 0,
      overflow: 'hidden',
      fontSize: '0.75em',
      whiteSpace: 'nowrap',
      visibility: 'hidden',
      '&[data-notched]': { maxInlineSize: '100%', paddingInline: 5 },
    },
    '& :where(.formwork-mui-plain-label)': {
      ...typography.body1,
      position: 'absolute',
      top: 0,
      left: 0,
      zIndex: 1,
      maxInlineSize: 'calc(100% - 24px)',
      overflow: 'hidden',
      color: 'var(--_muted)',
      lineHeight: '1.4375em',
      textOverflow: 'ellipsis',
      whiteSpace: 'nowrap',
      transform: 'translate(14px, 16px)',
      transformOrigin: 'top left',
      '@media (prefers-reduced-motion: no-preference)': {
        transition: transitions.create(['color', 'transform'], { duration: transitions.duration.shorter }),
      },
      '&[data-size=small]': { transform: 'translate(14px, 9px)' },
      '&[data-shrink=true]': { maxInlineSize: 'calc(133% - 32px)', transform: 'translate(14px, -9px) scale(0.75)' },
      '&[data-asterisk]::after': { content: '"\\2009*"' },
      '&.Mui-focused': { color: 'var(--_accent)' },
      '&.Mui-error': { color: 'var(--_danger)' },
      '&.Mui-disabled': { color: palette.text.disabled },
    },
    '& :where(.formwork-mui-icon-button)': {
      display: 'inline-flex',
      flex: 'none',
      margin: 0,
      padding: 8,
      border: 0,
      borderRadius: '50%',
      background: 'none',
      color: palette.action.active,
      cursor: 'pointer',
      '&:hover': { background: palette.action.hover },
      '&:active': { background: palette.action.focus },
      '&:focus-visible': { outline: '2px solid var(--_accent)', outlineOffset: -2 },
      '&:disabled': { background: 'none', color: palette.action.disabled, cursor: 'default' },
    },
  };
}
