import type { CSSObject, Theme } from '@mui/material/styles';
import { UNSEEN } from './shared.ts';

/** The theme as Formwork's tokens, which the map and the SPARQL editor read. */
export function tokens(theme: Theme): CSSObject {
  // With CSS variables, the colours follow the scheme without a render.
  const { palette, shape } = theme.vars ?? theme;
  const values = {
    surface: palette.background.paper,
    text: palette.text.primary,
    muted: palette.text.secondary,
    border: `color-mix(in srgb, ${palette.text.primary} 25%, transparent)`,
    accent: palette.primary.main,
    'on-accent': palette.primary.contrastText,
    danger: palette.error.main,
    // The palette's own is too light for small text.
    warning: `color-mix(in oklab, ${palette.warning.main} 70%, ${palette.text.primary})`,
    radius: typeof shape.borderRadius === 'number' ? `${shape.borderRadius}px` : shape.borderRadius,
    gap: theme.spacing(3),
  };
  return {
    ...Object.fromEntries(
      Object.entries(values).flatMap(([name, value]) => [
        [`--formwork-${name}`, value],
        [`--_${name}`, `var(--formwork-${name})`],
      ]),
    ),
    '--_rule': palette.divider,
    '--_tint': palette.action.hover,
    '--_target': '2.5rem',
    '--_mono': 'var(--formwork-font-mono, ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace)',
    ...theme.typography.body1,
    position: 'relative',
    boxSizing: 'border-box',
    minInlineSize: 0,
    maxInlineSize: '100%',
    container: 'formwork / inline-size',
    // A container has no width of its own, so in a dialog or a flex row it needs one.
    containIntrinsicInlineSize: '32rem',
    color: 'var(--_text)',
    overflowWrap: 'anywhere',
    accentColor: 'var(--_accent)',
    // Only this turns the browser's date picker dark.
    colorScheme: 'light',
    ...theme.applyStyles('dark', { colorScheme: 'dark' }),

    '& .formwork-unseen': UNSEEN,
    '& .formwork-muted': { color: 'var(--_muted)' },
  };
}
