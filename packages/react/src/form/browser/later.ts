// What no first paint needs, as one chunk.
import { keepInSight } from '../focus/keep-in-sight.ts';
import { dropRepeatedClicks } from './double-clicks.ts';
import { allowTranslation } from './page-translators.ts';
import { watchPrinting } from './print.ts';
import { watchTheme } from './theme-changes.ts';

export { reveal } from '../focus/reveal.ts';

/** `missed` are the changes to the form since it was drawn. It lasts until the function that it gives is called. */
export function watchPage(root: Element, missed: MutationRecord[], markScheme: (() => void) | undefined): () => void {
  allowTranslation(root, missed);
  const stops = [
    keepInSight(root),
    watchPrinting(root),
    dropRepeatedClicks(root),
    markScheme && watchTheme(root, markScheme),
  ];
  return () => stops.forEach((stop) => stop?.());
}
