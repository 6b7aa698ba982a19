import { type RefObject, useEffect } from 'react';
import { LazyModule } from '../../hooks/lazy-module.tsx';
import { followPageScheme } from './page-scheme.ts';

export const laterModule = new LazyModule(() => import('./later.ts'));

function watchLater(root: Element): () => void {
  const missed: MutationRecord[] = [];
  const observer = new MutationObserver((records) => records.forEach((record) => missed.push(record)));
  observer.observe(root, { childList: true, subtree: true });
  const watching = laterModule
    .load()
    .then(({ allowTranslation, keepInSight, watchPrinting }) => {
      allowTranslation(root, missed.concat(observer.takeRecords()));
      return [keepInSight(root), watchPrinting(root)];
    })
    // The form works without them.
    .catch(() => [])
    .finally(() => observer.disconnect());
  return () => void watching.then((stops) => stops.forEach((stop) => stop()));
}

/** Keeps a form right when its page is scrolled, translated, printed or dark. */
export function useBrowserFeatures(anchor: RefObject<Element | null>, rootPart: unknown): void {
  useEffect(() => {
    const root = anchor.current?.closest('.formwork') ?? anchor.current?.parentElement;
    if (!root) return undefined;
    // A skin with a theme of its own does not ask to follow the page's.
    const followsPage = anchor.current?.closest('[data-scheme=page]') === root;
    const stops = [watchLater(root), followsPage && followPageScheme(root)];
    return () => stops.forEach((stop) => stop && stop());
  }, [anchor, rootPart]);
}
