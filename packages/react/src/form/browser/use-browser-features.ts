import { type RefObject, useEffect } from 'react';
import { laterModule } from './later-module.ts';
import { pageSchemeMarker } from './page-scheme.ts';

/** Keeps a form right when its page is scrolled, translated, printed or dark. */
export function useBrowserFeatures(anchor: RefObject<Element | null>, rootPart: unknown): void {
  useEffect(() => {
    const root = anchor.current?.closest('.formwork') ?? anchor.current?.parentElement;
    if (!root) return undefined;
    // A skin with a theme of its own does not ask to follow the page's.
    const markScheme = anchor.current?.closest('[data-scheme=page]') === root ? pageSchemeMarker(root) : undefined;
    markScheme?.();

    const missed: MutationRecord[][] = [];
    const observer = new MutationObserver((records) => missed.push(records));
    observer.observe(root, { childList: true, subtree: true });
    const watching = laterModule
      .load()
      .then((later) => {
        laterModule.provide(later);
        return later.watchPage(root, [...missed, observer.takeRecords()].flat(), markScheme);
      })
      // The form works without it.
      .catch(() => undefined)
      .finally(() => observer.disconnect());
    return () => void watching.then((stop) => stop?.());
  }, [anchor, rootPart]);
}
