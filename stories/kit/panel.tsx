import { type ReactNode, useState } from 'react';

interface PanelProps {
  title: string;
  action?: ReactNode;
  children: ReactNode;
}

export function Panel({ title, action, children }: PanelProps): ReactNode {
  return (
    <section aria-label={title}>
      <div className="catalogue-title">
        <h2>{title}</h2>
        {action}
      </div>
      {children}
    </section>
  );
}

interface CodePanelProps {
  title: string;
  code: string;
  /** A shorter version to show. The whole is still what is copied. */
  excerpt?: string;
}

export function CodePanel({ title, code, excerpt = code }: CodePanelProps): ReactNode {
  const [last, setLast] = useState<{ code: string; outcome: string }>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code);
      setLast({ code, outcome: 'Copied' });
    } catch {
      // A page that is not served over HTTPS has no clipboard.
      setLast({ code, outcome: 'Select it, and copy it with the keyboard' });
    }
  }

  const isRefused = last?.code === code && last.outcome !== 'Copied';
  const action = (
    <>
      <output>{last?.code === code && last.outcome}</output>
      <button type="button" onClick={() => void copy()}>
        Copy
      </button>
    </>
  );
  return (
    <Panel title={title} action={action}>
      <pre className="catalogue-code">{isRefused ? code : excerpt}</pre>
    </Panel>
  );
}

export function PageHead({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="catalogue-head" dir="ltr">
      <h1>{title}</h1>
      <p>{children}</p>
    </div>
  );
}
