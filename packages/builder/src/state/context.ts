import type { Plugin } from '@formwork/react';
import type { MessageParams, Source, Translator } from '@formwork/spec';
import { type Context, createContext, useContext, useEffect, useLayoutEffect, useSyncExternalStore } from 'react';
import type { Editor, EditorState } from './editor.ts';

export interface Tools {
  editor: Editor;
  plugins: readonly Plugin[];
  source: Source | undefined;
  translator: Translator;
  /** Radix does not read it from the page. */
  direction: 'ltr' | 'rtl';
  /** One of the builder's own messages, by its code without `builder_`. */
  say(this: void, code: string, params?: MessageParams): string;
  announce(this: void, text: string): void;
}

export const ToolsContext: Context<Tools | undefined> = createContext<Tools | undefined>(undefined);

export const useTools = (): Tools => useContext(ToolsContext) as Tools;

/** Renders again only when what `pick` gives has changed. */
export function useEditorState<Picked>(pick: (state: EditorState) => Picked): Picked {
  const { editor } = useTools();
  const read = (): Picked => pick(editor.state);
  return useSyncExternalStore(editor.subscribe, read, read);
}

/** React 18 warns of a layout effect on the server. */
export const useBeforePaint: typeof useEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;
