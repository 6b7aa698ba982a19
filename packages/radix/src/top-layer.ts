/**
 * A ref for the content of a pop-up. It stays where it is in the DOM, so it keeps its form's tokens, colour scheme and
 * direction, and counts as inside a modal dialog. The top layer frees it from whatever would clip or cover it there.
 */
export function raiseToTopLayer(content: HTMLElement | null): void {
  // Radix positions this wrapper, and takes no props for it.
  const wrapper = content?.closest<HTMLElement>('[data-radix-popper-content-wrapper]');
  if (!wrapper?.isConnected || !wrapper.showPopover || wrapper.popover) return;
  wrapper.classList.add('formwork-radix-layer');
  wrapper.popover = 'manual';
  wrapper.showPopover();
}

/** How far each pop-up keeps from its control and from the window's edge. */
export const POPUP_SPACING = { sideOffset: 6, collisionPadding: 8 } as const;
