import type { RefObject } from 'react';
import { useBeforePaint, useTools } from '../state/context.ts';
import { LABEL } from './label-box.tsx';

function findText(label: Element, text: string): Text | undefined {
  const walker = document.createTreeWalker(label, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) if (walker.currentNode.nodeValue === text) return walker.currentNode as Text;
  return undefined;
}

/**
 * Shows each key of a label that is being typed by changing that one text node, in whatever skin. The node is put back
 * before React renders again. `drawn` is left out where a label is not shown as it is written.
 */
export function useTypedLabel(inside: RefObject<Element | null>, drawn: string | undefined): void {
  const { editor } = useTools();
  useBeforePaint(() => {
    const label = inside.current?.parentElement?.querySelector(LABEL);
    const node = label && drawn ? findText(label, drawn) : undefined;
    if (!node || !drawn) return undefined;
    let isTyped = false;
    const show = (typed?: string): void => {
      if (isTyped || typed) node.nodeValue = typed ?? drawn;
      isTyped = typed !== undefined;
    };
    const stop = editor.watchLabel(show);
    return () => {
      show();
      stop();
    };
  });
}
