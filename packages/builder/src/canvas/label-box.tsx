import type { OutlineField } from '@formwork/spec/inspect';
import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import { labelOf } from '../state/cards.ts';
import { changed, relabel } from '../state/commands.ts';
import { useBeforePaint, useEditorState, useTools } from '../state/context.ts';

export const LABEL = 'label, legend, .formwork-note, .formwork-builder-title > strong';
const BOX = 'label in place';

/** Lays the box over the label, in its font, wherever the skin has put that. */
function cover(input: HTMLElement, card: HTMLElement): void {
  const label = card.querySelector<HTMLElement>(LABEL) ?? card;
  const [outer, inner, style] = [card.getBoundingClientRect(), label.getBoundingClientRect(), getComputedStyle(label)];
  const isRightToLeft = style.direction === 'rtl';
  const indent = isRightToLeft ? outer.right - inner.right : inner.left - outer.left;
  Object.assign(input.style, {
    insetBlockStart: `${inner.top - outer.top - card.clientTop}px`,
    insetInlineStart: `${indent - card.clientLeft + parseFloat(style.paddingInlineStart) - 4}px`,
    inlineSize: `${outer.width - indent - parseFloat(style.paddingInlineStart) - 8}px`,
    blockSize: `${Math.max(inner.height - 2, 24)}px`,
    fontSize: style.fontSize,
    fontWeight: style.fontWeight,
  });
}

/** Edits a label where it stands. */
export function LabelBox({ field, onClose }: { field: OutlineField; onClose: () => void }): ReactNode {
  const tools = useTools();
  const { editor, translator, say } = tools;
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const isTyping = useEditorState(({ typing }) => typing?.box === BOX);

  useBeforePaint(() => {
    if (input.current?.parentElement) cover(input.current, input.current.parentElement);
  });
  useBeforePaint(() => {
    input.current?.focus({ preventScroll: true });
    input.current?.select();
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    if ((event.key !== 'Enter' && event.key !== 'Escape') || event.nativeEvent.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') editor.apply((definition) => changed(definition, field.path), { box: BOX });
    editor.select(field.path, 'card');
  }

  return (
    <input
      ref={input}
      className="formwork-builder-rename"
      aria-label={say('in_place')}
      autoComplete="off"
      value={isTyping ? typed : labelOf(field, translator)}
      onChange={({ target: { value } }) => {
        setTyped(value);
        editor.apply(relabel(tools, field.path, value), { box: BOX, label: value });
      }}
      onKeyDown={onKeyDown}
      onBlur={onClose}
    />
  );
}
