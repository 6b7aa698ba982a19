import { type ReactNode, useId, useRef, useState } from 'react';

export function CopyBox({ label, text, isSecret }: { label: string; text: string; isSecret?: boolean }): ReactNode {
  const id = useId();
  const box = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<'copied' | 'selected'>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('copied');
    } catch {
      // A page that is not served over HTTPS has no clipboard.
      setOutcome('selected');
      box.current?.select();
    }
  }

  return (
    <div className="copy-box">
      <label htmlFor={id}>{label}</label>
      <input
        ref={box}
        id={id}
        className="input"
        type={isSecret && outcome !== 'selected' ? 'password' : 'text'}
        readOnly
        value={text}
        onFocus={(event) => event.target.select()}
      />
      <button type="button" className="button" onClick={() => void copy()}>
        Copy
      </button>
      <output className="muted">
        {outcome && (outcome === 'copied' ? 'Copied' : 'Selected: now copy it with the keyboard')}
      </output>
    </div>
  );
}
