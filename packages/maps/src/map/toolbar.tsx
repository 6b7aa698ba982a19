import { useFormTools } from '@formwork/react';
import { type ReactNode, useEffect, useRef } from 'react';

/** A message code and what pressing it does. With no action the button is shown, but off. */
export type Action = [code: string, run: (() => void) | undefined];

/** The first button stays the same element whatever it says, and takes the focus from any other that goes. */
export function Toolbar({ actions }: { actions: Action[] }): ReactNode {
  const { message, components } = useFormTools();
  const toolbar = useRef<HTMLDivElement>(null);
  const focused = useRef<Element>(undefined);
  useEffect(() => {
    if (focused.current?.isConnected !== false) return;
    focused.current = undefined;
    if (document.activeElement === document.body)
      toolbar.current?.querySelector('button')?.focus({ preventScroll: true });
  });
  return (
    <div ref={toolbar} className="formwork-toolbar" onFocus={({ target }) => (focused.current = target)}>
      {actions.map(([code, run], index) => (
        <components.Button key={index === 0 ? 'first' : code} type="button" aria-disabled={!run} onClick={run}>
          {message(code)}
        </components.Button>
      ))}
    </div>
  );
}
