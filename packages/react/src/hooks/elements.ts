const ENTRY =
  ':is(input, select, textarea, [contenteditable=true], [role=checkbox], [role=radio], [role=switch], [role=combobox], [role=slider]):not(:disabled, [type=hidden], [aria-hidden=true])';
const BUTTON = 'button:not(:disabled, [aria-disabled=true])';

export function firstControlIn(element: Element | null | undefined): HTMLElement | undefined {
  return element?.querySelector<HTMLElement>(ENTRY) ?? element?.querySelector<HTMLElement>(BUTTON) ?? undefined;
}
