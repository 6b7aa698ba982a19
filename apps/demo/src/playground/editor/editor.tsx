import { type Diagnostic as Mark, setDiagnostics } from '@codemirror/lint';
import type { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import type { Diagnostic } from '../../workbench/reading.ts';
import { extensions } from './extensions.ts';
import { rangeOf } from './syntax.ts';

const MAX_LISTED = 5;

interface Props {
  text: string;
  diagnostics: Diagnostic[];
  onChange: (text: string) => void;
}

function markOf(state: EditorState, { path, place, severity, message }: Diagnostic): Mark {
  if (!place) return { ...rangeOf(state, path), severity, message };
  const line = state.doc.line(Math.min(place.line, state.doc.lines));
  const to = Math.min(line.from + place.column, line.to);
  return { from: Math.max(to - 1, line.from), to, severity, message };
}

export function Editor({ text, diagnostics, onChange }: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(undefined);
  const firstText = useEffectEvent(() => text);
  const changed = useEffectEvent((next: string) => next === text || onChange(next));

  useEffect(() => {
    const listener = EditorView.updateListener.of(
      ({ docChanged, state }) => docChanged && changed(state.doc.toString()),
    );
    const view = (editor.current = new EditorView({
      parent: parent.current ?? undefined,
      doc: firstText(),
      extensions: [extensions, listener],
    }));
    return () => view.destroy();
  }, []);

  useEffect(() => {
    const view = editor.current;
    if (!view || view.state.doc.toString() === text) return;
    // As an edit, so that Undo brings back what a file or the restored example replaced.
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text }, selection: { anchor: 0 } });
    view.scrollDOM.scrollTop = 0;
  }, [text]);

  useEffect(() => {
    const view = editor.current;
    view?.dispatch(
      setDiagnostics(
        view.state,
        diagnostics.map((diagnostic) => markOf(view.state, diagnostic)),
      ),
    );
  }, [diagnostics]);

  function goTo(diagnostic: Diagnostic): void {
    const view = editor.current;
    view?.dispatch({ selection: { anchor: markOf(view.state, diagnostic).from }, scrollIntoView: true });
    view?.focus();
  }

  return (
    <>
      <div ref={parent} className="editor" />
      <div className="diagnostics" aria-live="polite">
        {diagnostics.slice(0, MAX_LISTED).map((diagnostic) => (
          <button
            key={`${diagnostic.path.join()} ${diagnostic.message}`}
            type="button"
            data-tone={diagnostic.severity === 'error' ? 'bad' : 'warn'}
            onClick={() => goTo(diagnostic)}
          >
            {diagnostic.message}
          </button>
        ))}
        {diagnostics.length > MAX_LISTED && <p className="muted">…and {diagnostics.length - MAX_LISTED} more</p>}
      </div>
    </>
  );
}
