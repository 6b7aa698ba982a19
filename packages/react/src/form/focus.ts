import type { Path } from '@formwork/spec';
import { flushSync } from 'react-dom';
import type { FieldState } from '../state/field-state.ts';

const ENTRY = ':is(input, select, textarea, [contenteditable=true]):not(:disabled, [type=hidden], [aria-hidden])';
const BUTTON = 'button:not(:disabled, [aria-disabled=true])';

export const frameId = (id: string): string => `${id}-frame`;
export const partId = (id: string, at: Readonly<Path>): string => [id, ...at].join('-');

export function firstControlIn(element: Element | null | undefined): HTMLElement | undefined {
  return element?.querySelector<HTMLElement>(ENTRY) ?? element?.querySelector<HTMLElement>(BUTTON) ?? undefined;
}

/** Opens whatever hides a field, and moves the focus to its control, or to the part of it that `at` names. */
export function focusField(state: FieldState, at: Readonly<Path>, page: Document | ShadowRoot): void {
  flushSync(() => {
    for (const shut of [state, ...state.ancestors].filter(({ collapsed }) => collapsed)) {
      shut.collapsed = false;
      shut.notify();
    }
  });
  const frame = page.getElementById(frameId(state.id));
  const ids = [...at.map((_, dropped) => partId(state.id, at.slice(0, at.length - dropped))), state.id];
  const control = ids.map((id) => page.getElementById(id)).find(Boolean) ?? firstControlIn(frame);
  control?.focus({ preventScroll: true });
  (control ?? frame)?.scrollIntoView({ block: 'center' });
}
