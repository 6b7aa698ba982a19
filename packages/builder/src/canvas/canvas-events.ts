// One listener of each kind serves every card.
import type { OutlineField } from '@formwork/spec/inspect';
import type { KeyboardEvent, MouseEvent } from 'react';
import { duplicate, nudge, remove, selectedCard } from '../state/commands.ts';
import type { Tools } from '../state/context.ts';
import { LABEL } from './label-box.tsx';

export const CARD = '.formwork-builder-card';

export function fieldOf({ editor }: Tools, element: Element | null | undefined): OutlineField | undefined {
  const key = element?.closest<HTMLElement>(CARD)?.dataset.path;
  return key ? editor.state.outline.at(key.split(',')) : undefined;
}

/** The settings' box for the choice that was clicked. A drawn choice is inert, so it is found by its place. */
function choiceBoxAt({ target, clientX: x, clientY: y }: MouseEvent): HTMLInputElement | undefined {
  const card = (target as Element).closest(`${CARD}[data-selected]:not([data-container])`);
  const label = [...(card?.querySelectorAll('.formwork-builder-inert label') ?? [])].find((one) => {
    const { left, right, top, bottom } = one.getBoundingClientRect();
    return x >= left && x <= right && y >= top && y <= bottom;
  });
  const boxes = card?.closest('.formwork-builder-panes')?.querySelectorAll<HTMLInputElement>('[data-index] input');
  return [...(boxes ?? [])].find(({ value }) => value === label?.textContent.trim());
}

export function onCanvasClick(tools: Tools, event: MouseEvent): void {
  const target = event.target as Element;
  if (target.closest('.formwork-builder-tools, .formwork-builder-rename, .formwork-builder-more')) return;
  // A label would tick its box, and a link would leave the page.
  event.preventDefault();
  const choiceBox = choiceBoxAt(event);
  if (choiceBox) {
    choiceBox.focus();
    return choiceBox.select();
  }
  const field = fieldOf(tools, target);
  // A note is inert, so its clicks land on what is around it.
  const isOnLabel = target.closest(`${LABEL}, .formwork-builder-handle`) !== null || field?.kind === 'note';
  const wantsLabel = field ? field === selectedCard(tools) && isOnLabel : target.closest('.formwork-builder-heading');
  tools.editor.select(field?.path ?? [], wantsLabel ? 'label' : 'clicked');
}

export function onCanvasKey(tools: Tools, event: KeyboardEvent): void {
  if (!(event.target as Element).matches('.formwork-builder-handle, .formwork-builder-heading')) return;
  const { editor } = tools;
  const { key, altKey, ctrlKey, metaKey } = event;
  const cards = editor.state.outline.all.filter(({ isItem }) => !isItem);
  const current = fieldOf(tools, event.target as Element);
  // A screen reader can put the focus on a card that is not selected.
  if (current && current !== selectedCard(tools)) editor.select(current.path);
  const at = current ? cards.indexOf(current) : -1;
  const goTo = (index: number): void => editor.select(cards[Math.min(index, cards.length - 1)]?.path ?? [], 'card');

  if (key === 'ArrowUp' || key === 'ArrowDown') {
    const by = key === 'ArrowUp' ? -1 : 1;
    if (altKey) nudge(tools, by);
    else goTo(at + by);
  } else if (key === 'Home') goTo(-1);
  else if (key === 'End') goTo(Infinity);
  else if (key === 'Delete' || key === 'Backspace') remove(tools);
  else if (key === 'F2' && current) editor.select(current.path, 'label');
  else if (key.toLowerCase() === 'd' && (ctrlKey || metaKey)) duplicate(tools);
  else return;
  event.preventDefault();
}
