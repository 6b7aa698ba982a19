import { type ReactNode, useRef, useState } from 'react';
import { ROOT_URL } from '../addresses.ts';
import type { FormView } from '../definitions.ts';
import { embedCode } from './embed-code.ts';

export function Embed({ model, spec }: FormView): ReactNode {
  const block = useRef<HTMLPreElement>(null);
  const [outcome, setOutcome] = useState('');
  const code = embedCode(ROOT_URL, model, spec);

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
    <section className="card stack" aria-label="Embed">
      <div>
        <h2>In your own React app</h2>
        <p className="muted">
          Its answers arrive here. It has no token, so the form must be open to everyone.
          {code.includes('/react-leaflet') && ' For its map, install react-leaflet too.'}
        </p>
      </div>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls */}
      <pre ref={block} className="embed-code" tabIndex={0}>
        {code}
      </pre>
      <div className="row">
        <button type="button" className="button" onClick={() => void copy()}>
          Copy the code
        </button>
        <output className="muted">{outcome}</output>
      </div>
    </section>
  );
}
