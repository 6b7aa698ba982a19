import { type ReactNode, useRef, useState } from 'react';
import { ROOT_URL } from '../addresses.ts';
import type { FormView } from '../definitions.ts';
import { elementCode, embedCode } from './embed-code.ts';

interface SnippetProps {
  label: string;
  title: string;
  code: string;
  copyText: string;
  children: ReactNode;
}

function Snippet({ label, title, code, copyText, children }: SnippetProps): ReactNode {
  const block = useRef<HTMLPreElement>(null);
  const [outcome, setOutcome] = useState('');

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code);
      setOutcome('Copied');
    } catch {
      // A page that is not served over HTTPS has no clipboard.
      getSelection()?.selectAllChildren(block.current as HTMLElement);
      setOutcome('Selected: now copy it with the keyboard');
    }
  }

  return (
    <section className="card stack" aria-label={label}>
      <div>
        <h2>{title}</h2>
        <p className="muted">{children}</p>
      </div>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls */}
      <pre ref={block} className="embed-code" tabIndex={0}>
        {code}
      </pre>
      <div className="row">
        <button type="button" className="button" onClick={() => void copy()}>
          {copyText}
        </button>
        <output className="muted">{outcome}</output>
      </div>
    </section>
  );
}

export function Embed({ model, spec }: FormView): ReactNode {
  const code = embedCode(ROOT_URL, model, spec);
  return (
    <div className="stack">
      <Snippet
        label="Any page"
        title="On any web page"
        code={elementCode(ROOT_URL, model)}
        copyText="Copy the two lines"
      >
        Paste these into the page’s HTML. Its answers arrive here. It has no token, so the form must be open to
        everyone.
      </Snippet>
      <Snippet label="Embed" title="In your own React app" code={code} copyText="Copy the code">
        The same, as a component.{code.includes('/react-leaflet') && ' For its map, install react-leaflet too.'}
      </Snippet>
    </div>
  );
}
