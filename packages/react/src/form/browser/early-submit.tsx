import { type ReactNode, useEffect, useRef } from 'react';
import { useFormInternals } from '../../hooks/context.ts';
import { useHydrated } from '../../hooks/use-hydrated.ts';
import { useLayoutEffect } from '../../hooks/use-layout-effect.ts';

/**
 * Until the form has hydrated, a submit is held: `method="dialog"` sends nothing, and keeps the page and its answers.
 * The browser still marks every control as tried, so one that nobody can reach tells that Submit was pressed.
 */
export function EarlySubmit(): ReactNode {
  const { message, readOnly } = useFormInternals();
  const isWaiting = !useHydrated();
  const witness = useRef<HTMLInputElement>(null);
  const pressed = useRef<HTMLFormElement | null>(null);
  useLayoutEffect(() => {
    const input = witness.current;
    if (input && globalThis.CSS?.supports?.('selector(:user-valid)') && input.matches(':user-valid'))
      pressed.current = input.form;
  }, []);
  useEffect(() => {
    const form = pressed.current;
    // After the early answers have been entered.
    const timer = form ? setTimeout(() => form.requestSubmit()) : undefined;
    return () => clearTimeout(timer);
  }, []);
  if (!isWaiting) return null;
  return (
    <>
      <input ref={witness} type="checkbox" hidden />
      {!readOnly && (
        <noscript>
          <p className="formwork-error">{message('needs_script')}</p>
        </noscript>
      )}
    </>
  );
}
