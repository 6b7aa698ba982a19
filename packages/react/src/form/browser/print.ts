import { skippedIn } from '../focus/measure-blocks.ts';

/** A box that holds less than this fits on any paper. */
const SHORT_TEXT = 30;
const COPIED_STYLES = ['font', 'color', 'padding', 'border', 'borderRadius', 'direction'] as const;

/** Shows all that a form holds, in any skin. Gives the function that puts it back as it was. */
function unfoldForPrint(root: Element): () => void {
  const undo: (() => void)[] = [];
  function restyle({ style }: HTMLElement, changes: Record<string, string>): void {
    const before = Object.keys(changes).map((name) => [name, Reflect.get(style, name) as unknown]);
    Object.assign(style, changes);
    undo.push(() => void Object.assign(style, Object.fromEntries(before)));
  }

  for (const section of root.querySelectorAll('[hidden=until-found]')) {
    section.removeAttribute('hidden');
    undo.push(() => section.setAttribute('hidden', 'until-found'));
  }
  for (const block of skippedIn(root)) restyle(block, { contentVisibility: 'visible' });

  // A box neither grows to suit the paper nor breaks between pages, so plain text stands in for it.
  const boxes = [...root.querySelectorAll<HTMLInputElement>('textarea, input')].filter(
    ({ type, value, ariaHidden }) =>
      /^(text|email|url|search)/.test(type) && !ariaHidden && (value.length > SHORT_TEXT || value.includes('\n')),
  );
  const copies = boxes.map((box) => {
    const [copy, look] = [document.createElement('div'), getComputedStyle(box)];
    for (const name of COPIED_STYLES) copy.style[name] = look[name];
    Object.assign(copy.style, { flex: '1', whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' });
    copy.textContent = box.value;
    return [box, copy] as const;
  });
  for (const [box, copy] of copies) {
    box.after(copy);
    undo.push(() => copy.remove());
    // Not hidden, which would take the focus from it.
    restyle(box, { position: 'fixed', opacity: '0' });
  }
  return () => undo.splice(0).forEach((step) => step());
}

/** Unfolds the form for each printing, until the function that this gives is called. */
export function watchPrinting(root: Element): () => void {
  let foldAgain: (() => void) | undefined;
  const listening = new AbortController();
  function fold(): void {
    foldAgain?.();
    foldAgain = undefined;
  }
  addEventListener('beforeprint', () => (foldAgain ??= unfoldForPrint(root)), listening);
  addEventListener('afterprint', fold, listening);
  return () => listening.abort();
}
