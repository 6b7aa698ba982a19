import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, StreamLanguage } from '@codemirror/language';
import { sparql } from '@codemirror/legacy-modes/mode/sparql';
import { Annotation, Compartment, EditorState } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { printWhole } from './print-whole.ts';
import { theme } from './theme.ts';

/** Marks a change that came from the form, and so must not be sent back to it. */
export const fromForm = Annotation.define<boolean>();
/** Holds what follows the widget's props. */
export const settings: Compartment = new Compartment();

const language = StreamLanguage.define(sparql);

export function createView(parent: HTMLElement, doc: string, onChange: (text: string) => void): EditorView {
  const nonce = document.querySelector<HTMLElement>('meta[property=csp-nonce]')?.nonce;
  const extensions = [
    // Tab is not bound, so it leaves the editor.
    keymap.of([...defaultKeymap, ...historyKeymap]),
    history(),
    lineNumbers(),
    bracketMatching(),
    EditorView.lineWrapping,
    EditorView.cspNonce.of(nonce ?? ''),
    language,
    theme,
    printWhole,
    settings.of([]),
    EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (docChanged && !transactions.some((transaction) => transaction.annotation(fromForm)))
        onChange(state.doc.toString());
    }),
  ];
  return new EditorView({ parent, state: EditorState.create({ doc, extensions }) });
}
