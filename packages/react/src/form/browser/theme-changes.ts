import { ancestorsOf } from './page-scheme.ts';

/** A theme changes by an attribute above the form, by a stylesheet, or with the system, and it may fade in. */
export function watchTheme(root: Element, check: () => void): () => void {
  check();
  const { head } = root.ownerDocument;
  const ancestors = ancestorsOf(root);
  const observer = new MutationObserver(check);
  for (const ancestor of ancestors) observer.observe(ancestor, { attributes: true });
  observer.observe(head, { subtree: true, childList: true, attributes: true, characterData: true });
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  head.addEventListener('load', check, options);
  globalThis.matchMedia?.('(prefers-color-scheme: dark)').addEventListener('change', check, options);
  root.ownerDocument.addEventListener(
    'transitionend',
    ({ target }) => ancestors.includes(target as Element) && check(),
    options,
  );

  return () => {
    observer.disconnect();
    listening.abort();
  };
}
