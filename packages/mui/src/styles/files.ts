import type { CSSObject, Theme } from '@mui/material/styles';
import { RULE } from './shared.ts';

/** Files and signatures, by the classes that their widgets give. */
export function files({ spacing, typography }: Theme): CSSObject {
  const card: CSSObject = {
    position: 'relative',
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'center',
    gap: spacing(0.5, 1.5),
    padding: spacing(1),
    border: RULE,
    borderRadius: 'var(--_radius)',
  };
  const full = { inlineSize: '100%', blockSize: '100%' };
  const square = { inlineSize: '3rem', blockSize: '3rem' };
  const lit = { borderColor: 'var(--_accent)', background: 'var(--_tint)' };
  return {
    '& :is(.formwork-files, .formwork-file-list, .formwork-signature, .formwork-attachments)': {
      display: 'grid',
      gridTemplateColumns: 'minmax(0, 1fr)',
      gap: spacing(1),
      margin: 0,
      padding: 0,
      '& progress': { inlineSize: '100%' },
      '& small': typography.caption,
    },
    '& .formwork-drop:not([hidden])': {
      ...card,
      border: '1px dashed var(--_border)',
      '& > input': { ...full, position: 'absolute', zIndex: 1, inset: 0, opacity: 0, fontSize: 0, cursor: 'pointer' },
      '& > span': { ...typography.body2, flex: 'auto', color: 'var(--_muted)' },
      '& > small': { color: 'var(--_muted)' },
      '&:has(> :enabled:hover)': lit,
      '&:has(> :focus-visible)': { outline: '2px solid var(--_accent)', outlineOffset: -1 },
      '&:has(> [aria-invalid])': { borderColor: 'var(--_danger)' },
    },
    '& [data-dropping] > .formwork-drop:not([hidden])': lit,
    '& .formwork-drop-prompt': { '@media (hover: none) and (pointer: coarse)': { display: 'none' } },

    '& .formwork-file': card,
    '& .formwork-thumbnail': {
      ...typography.caption,
      ...square,
      display: 'grid',
      placeItems: 'center',
      overflow: 'hidden',
      borderRadius: 'var(--_radius)',
      background: 'var(--_tint)',
      textTransform: 'uppercase',
      '& > img': { ...square, objectFit: 'cover' },
    },
    '& .formwork-file-text': { display: 'grid', flex: '1 1 7rem', justifyItems: 'start' },
    '& .formwork-file-actions': { marginInlineStart: 'auto' },
    '& .formwork-file-name': {
      padding: 0,
      border: 0,
      background: 'none',
      color: 'inherit',
      font: 'inherit',
      textAlign: 'start',
      textDecoration: 'underline var(--_border)',
      cursor: 'pointer',
    },
    '& .formwork-file-error': { color: 'var(--_danger)' },
    '& dl.formwork-mui-answer:has(.formwork-attachments)': { alignItems: 'start' },
    '& .formwork-attachment > img': {
      display: 'block',
      maxInlineSize: 'min(100%, 16rem)',
      maxBlockSize: '8rem',
      marginBlockEnd: spacing(0.5),
      borderRadius: 'var(--_radius)',
    },

    '& .formwork-signature': { maxInlineSize: '30rem' },
    '& .formwork-paper': {
      position: 'relative',
      display: 'grid',
      overflow: 'hidden',
      border: '1px solid var(--_border)',
      borderRadius: 'var(--_radius)',
      background: '#fff',
      color: '#5f6673',
      cursor: 'crosshair',
      '& > canvas': { inlineSize: '100%' },
      '& > :not(canvas)': { position: 'absolute', placeSelf: 'end center', pointerEvents: 'none' },
      '& > span': { margin: spacing(1.5) },
      '& > img': { ...full, objectFit: 'contain' },
      '&[data-locked]': { pointerEvents: 'none' },
    },
    '& .formwork-signature-tools': {
      display: 'flex',
      flexWrap: 'wrap',
      alignItems: 'center',
      gap: spacing(0.5, 1),
      '& > label': { ...typography.body2, inlineSize: '100%' },
      '& > label + *': { flex: '1 1 8rem' },
    },
  };
}
