import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import type { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import type { Remark } from '../reading.ts';
import { extensions } from './extensions.ts';
import { rangeOf } from './syntax.ts';

const MAX_LISTED = 5;

interface Props {
  text: string;
  remarks: Remark[];
  onChange: (text: string) => void;
}

function diagnosticOf(state: EditorState, { path, place, severity, message }: Remark): Diagnostic {
  if (!place) return { ...rangeOf(state, path), severity, message };
  const line = state.doc.line(Math.min(place.line, state.doc.lines));
  const to = Math.min(line.from + place.column, line.to);
  return { from: Math.max(to - 1, line.from), to, severity, message };
}

export function Editor({ text, remarks, onChange }: Props): ReactNode {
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
        remarks.map((remark) => diagnosticOf(view.state, remark)),
      ),
    );
  }, [remarks]);

  function goTo(remark: Remark): void {
    const view = editor.current;
    view?.dispatch({ selection: { anchor: diagnosticOf(view.state, remark).from }, scrollIntoView: true });
    view?.focus();
  }

  return (
    <>
      <div ref={parent} className="editor" />
      <div className="remarks" aria-live="polite">
        {remarks.slice(0, MAX_LISTED).map((remark) => (
          <button
            key={`${remark.path.join()} ${remark.message}`}
            type="button"
            data-tone={remark.severity === 'error' ? 'bad' : 'warn'}
            onClick={() => goTo(remark)}
          >
            {remark.message}
          </button>
        ))}
        {remarks.length > MAX_LISTED && <p className="muted">…and {remarks.length - MAX_LISTED} more</p>}
      </div>
    </>
  );
}
