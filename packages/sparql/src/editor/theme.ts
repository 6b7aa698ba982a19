import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

// Mixed with the text colour, so that each is readable on light and on dark.
const ink = (hue: string): string => `color-mix(in oklab, ${hue} 62%, var(--_text, CanvasText))`;

export const theme: Extension = [
  EditorView.theme({
    '&': {
      border: '1px solid var(--_border, GrayText)',
      borderRadius: 'var(--_radius)',
      background: 'var(--_surface)',
      fontSize: '0.9375em',
    },
    '&.cm-focused': { outline: '2px solid var(--_accent, Highlight)', outlineOffset: '-1px' },
    '&:has([aria-invalid])': { borderColor: 'var(--_danger)', boxShadow: 'inset 0 0 0 1px var(--_danger)' },
    '&:has([aria-readonly])': { borderColor: 'var(--_rule)', background: 'var(--_tint)' },
    '.cm-scroller': { fontFamily: 'var(--_mono, monospace)', lineHeight: '1.5' },
    '.cm-content': { minHeight: '6.375rem', padding: '0.5rem 0', caretColor: 'currentColor', outline: 'none' },
    '.cm-gutters': { border: '0', background: 'none', color: 'var(--_muted)' },
    '.cm-lineNumbers .cm-gutterElement': { padding: '0 0.375rem 0 0.75rem' },
    '.cm-placeholder': { color: 'var(--_muted)' },
    '.cm-lintRange-error': {
      background: 'none',
      textDecoration: 'underline wavy var(--_danger, red)',
      textUnderlineOffset: '3px',
      textDecorationSkipInk: 'none',
    },
    '.cm-tooltip': { border: '1px solid var(--_border)', background: 'var(--_surface, Canvas)' },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: [tags.keyword, tags.standard(tags.variableName)], color: ink('#8b4dff'), fontWeight: '600' },
      { tag: tags.variableName, color: ink('#2f7bff') },
      { tag: tags.atom, color: ink('#00927d') },
      { tag: [tags.string, tags.meta], color: ink('#d2590a') },
      { tag: tags.comment, color: 'var(--_muted)', fontStyle: 'italic' },
    ]),
  ),
];
