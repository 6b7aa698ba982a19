type Listeners = { [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type], target: Element) => unknown };

/** Hears events before React and any dialog do, until the function that this gives is called. */
export function listenToPage(element: Element | null | undefined, listeners: Listeners): () => void {
  const view = element?.ownerDocument.defaultView;
  const stops = Object.entries(listeners).map(([type, listener]) => {
    // These do not leave a shadow root, and nor does a move of the focus within one.
    const root = element?.getRootNode();
    const page = type === 'submit' || (root && 'host' in root && /^(?:focus|change)/.test(type)) ? root : view;
    const hear = (event: Event): void => {
      const [target] = event.composedPath() as Element[];
      if (target?.nodeType === 1) listener(event as never, target);
    };
    page?.addEventListener(type, hear, true);
    return () => page?.removeEventListener(type, hear, true);
  });
  return () => stops.forEach((stop) => stop());
}
