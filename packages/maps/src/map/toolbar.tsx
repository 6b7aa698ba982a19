import { useFormTools } from '@formwork/react';
import type { ReactNode } from 'react';

/** A message code and what pressing it does. With no action the button is shown, but off. */
export type Action = [code: string, run: (() => void) | undefined];

/** The first button stays the same element whatever it says, so the focus survives a change of mode. */
export function Toolbar({ actions }: { actions: Action[] }): ReactNode {
  const { message, components } = useFormTools();
  return (
    <div className="formwork-toolbar">
      {actions.map(([code, run], index) => (
        <components.Button key={index === 0 ? 'first' : code} type="button" aria-disabled={!run} onClick={run}>
          {message(code)}
        </components.Button>
      ))}
    </div>
  );
}
