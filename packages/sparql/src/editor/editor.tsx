import { setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView, placeholder } from '@codemirror/view';
import { useFormTools } from '@formwork/react';
import { hasTemplatePlaceholder } from '@formwork/spec/internal';
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { paramsOf } from '../syntax/mistake.ts';
import { namespaceOf } from '../terms/vocabularies.ts';
import { createView, fromForm, settings } from './create-view.ts';
import type { QueryProps } from './query-widget.tsx';

const PAUSE_MS = 400;

export default function Editor({ field, label, control, value = '', onChange }: QueryProps): ReactNode {
  const { message, components } = useFormTools();
  const box = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const [declarable, setDeclarable] = useState<string[]>([]);
  const { id, readOnly, placeholder: hint } = control;
  const { allowUpdate } = field.options;

  const latestOnChange = useRef(onChange);
  useLayoutEffect(() => {
    latestOnChange.current = onChange;
  });

  useLayoutEffect(() => {
    if (!box.current) return undefined;
    const created = (view.current = createView(box.current, '', (text) => latestOnChange.current(text)));
    // A <label> does not act on an editable <div>.
    const caption = document.querySelector(`label[for="${CSS.escape(id)}"]`);
    const focus = (): void => created.focus();
    caption?.addEventListener('click', focus);
    return () => {
      caption?.removeEventListener('click', focus);
      created.destroy();
    };
  }, [id]);

  useLayoutEffect(() => {
    const { state } = view.current ?? {};
    if (!state || state.doc.eq(state.toText(value))) return;
    view.current?.dispatch({
      changes: { from: 0, to: state.doc.length, insert: value },
      annotations: fromForm.of(true),
    });
  }, [id, value]);

  const aria = JSON.stringify({
    id,
    tabindex: 0,
    'aria-label': label,
    'aria-describedby': control['aria-describedby'],
    'aria-invalid': control['aria-invalid'],
    'aria-required': control['aria-required'],
  });
  useLayoutEffect(() => {
    const attributes = EditorView.contentAttributes.of(JSON.parse(aria) as Record<string, string>);
    view.current?.dispatch({
      effects: settings.reconfigure([attributes, EditorState.readOnly.of(readOnly), hint ? placeholder(hint) : []]),
    });
  }, [aria, readOnly, hint]);

  useEffect(() => {
    let isCurrent = true;
    async function markMistakes(): Promise<void> {
      // The parser is as large as the editor, so an empty query does without it.
      const parser =
        value.trim() && !hasTemplatePlaceholder(value) ? await import('../syntax/find-mistakes.ts') : undefined;
      if (!isCurrent || !view.current) return;
      const { state } = view.current;
      const query = state.doc.toString();
      const mistakes = (parser?.findMistakes(query, allowUpdate) ?? []).map((mistake) => ({
        ...mistake,
        params: paramsOf(query, mistake),
      }));
      const diagnostics = mistakes.map(({ code, from, to, params }) => ({
        from,
        to,
        severity: 'error' as const,
        message: message(code, { label, ...params }),
      }));
      view.current.dispatch(setDiagnostics(state, diagnostics));
      setDeclarable(
        mistakes
          .filter(({ code }) => code === 'sparql_prefix')
          .map(({ params }) => params.text.slice(0, -1))
          .filter(namespaceOf),
      );
    }
    const timer = setTimeout(() => void markMistakes().catch(console.warn), PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [value, allowUpdate, label, message]);

  function declare(prefix: string): void {
    view.current?.dispatch({ changes: { from: 0, insert: `PREFIX ${prefix}: <${namespaceOf(prefix)}>\n` } });
    view.current?.focus();
    setDeclarable(declarable.filter((other) => other !== prefix));
  }

  return (
    <>
      <div ref={box} dir="ltr" />
      {!readOnly && declarable.length > 0 && (
        <div className="formwork-toolbar">
          {declarable.map((prefix) => (
            <components.Button key={prefix} type="button" variant="quiet" onClick={() => declare(prefix)}>
              {message('sparql_declare', { prefix: `${prefix}:` })}
            </components.Button>
          ))}
        </div>
      )}
    </>
  );
}
