import type { Path } from '@formwork/spec';
import { flushSync } from 'react-dom';
import { firstControlIn } from '../../hooks/elements.ts';
import type { FieldState } from '../../state/field-state.ts';
import { laterModule } from '../browser/later-module.ts';

export const frameId = (id: string): string => `${id}-frame`;

/** In a form's first moments, only the browser's own scrolling is there. jsdom has none. */
function reveal(element: Element, block: ScrollLogicalPosition): void {
  if (laterModule.provided) laterModule.provided.reveal(element, block);
  else (element as Partial<Element>).scrollIntoView?.({ block });
}

export function focusInView(element: HTMLElement | null): void {
  element?.focus({ preventScroll: true });
  if (element) reveal(element, 'nearest');
}

/** Opens whatever hides a field, and moves the focus to its control, or to the part of it that `at` names. */
export function focusField(state: FieldState, at: Readonly<Path>, within: Element | null): HTMLElement | undefined {
  const collapsed = [state, ...state.ancestors].filter(({ isCollapsed }) => isCollapsed);
  if (collapsed.length > 0) flushSync(() => collapsed.forEach((section) => section.setCollapsed(false)));

  const page = within?.getRootNode() as Partial<Document> | undefined;
  const find = (id: string): HTMLElement | undefined => page?.getElementById?.(id) ?? undefined;
  // A widget may draw a whole object, whose fields then have no elements of their own.
  const frame = [state, ...state.ancestors].map(({ id }) => find(frameId(id))).find(Boolean);
  const ids = [...at.map((_, dropped) => [state.id, ...at.slice(0, at.length - dropped)].join('-')), state.id];
  const control = ids.map(find).find(Boolean) ?? firstControlIn(frame);
  control?.focus({ preventScroll: true });
  const shown = control ?? frame;
  if (shown) reveal(shown, 'center');
  return control;
}

export function selectText(control: HTMLElement | undefined, shouldSelect: boolean | undefined): void {
  if (shouldSelect) (control as Partial<HTMLInputElement> | undefined)?.select?.();
}
