import { type RefObject, useEffect, useState } from 'react';
import { isInside } from '../../hooks/elements.ts';
import { useLayoutEffect } from '../../hooks/use-layout-effect.ts';
import type { FormStore } from '../../state/store.ts';
import { isControl } from './native-controls.ts';
import { PageReader } from './page-reader.ts';
import { listenToPage } from '../../hooks/listen-to-page.ts';

/** Keeps the state up with the page. `anchorId` finds the server's markup while there is no ref yet. */
export function usePageReader(store: FormStore, anchor: RefObject<Element | null>, anchorId: string): PageReader {
  const findMarkup = (): Element | null | undefined => globalThis.document?.getElementById(anchorId)?.parentElement;
  const [[reader, isHydrating]] = useState(
    () => [new PageReader(anchor, findMarkup()), Boolean(findMarkup())] as const,
  );

  useLayoutEffect(() => {
    const { root } = reader;
    // People go on typing while React hydrates, and a shadow root's markup could not be found any sooner.
    if (isHydrating || root?.getRootNode() !== root?.ownerDocument) reader.noteAll(root);
  }, [reader, isHydrating]);
  // Not within the effect, where React cannot draw between one answer and the next.
  useEffect(() => queueMicrotask(() => reader.enterEarly()), [reader]);

  useLayoutEffect(() => {
    const { root } = reader;
    reader.attach(store);
    const isOurs = (target: Element): boolean => isInside(root, target);
    // Before the field is drawn afresh, which would wipe its text.
    const readOne = (event: Event, target: Element): unknown =>
      event.isTrusted && isOurs(target) && isControl(target) && target.matches(':read-write') && reader.read([target]);
    let submit: Event | undefined;
    // While a submit event is under way, the page has just been read.
    // oxlint-disable-next-line react/immutability
    store.pending.readPage = () => (submit?.eventPhase ? undefined : reader.readAll());
    const stops = [
      store.restarts.listen(() => reader.forget()),
      listenToPage(root, {
        input: (_, target) => isOurs(target) && isControl(target) && reader.note(target),
        focusout: readOne,
        submit(event, target) {
          if (!isInside(target, root ?? null)) return;
          submit = event;
          reader.readAll();
        },
        // A host's own button may submit with no event.
        click: (_, target) => !isOurs(target) && target.closest('button') && reader.readAll(),
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }, [reader, store]);
  return reader;
}
