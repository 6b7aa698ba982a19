const ENTRY =
  ':is(input, select, textarea, [contenteditable=true], [role=checkbox], [role=radio], [role=switch], [role=combobox], [role=slider]):not(:disabled, [type=hidden], [aria-hidden=true])';
const BUTTON = 'button:not(:disabled, [aria-disabled=true])';

export function firstControlIn(element: Element | null | undefined): HTMLElement | undefined {
  return element?.querySelector<HTMLElement>(ENTRY) ?? element?.querySelector<HTMLElement>(BUTTON) ?? undefined;
}

/** Not `root.contains`: a `<form>` lists all its controls to look a method up, and one of that name would hide it. */
export const isInside = (root: Node | null | undefined, node: Node | null): boolean =>
  Boolean(root) && Node.prototype.contains.call(root, node);

export const focusedBeside = (element: Element | null | undefined): Element | null | undefined =>
  (element?.getRootNode() as Partial<Document> | undefined)?.activeElement;
