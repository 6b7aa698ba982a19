import { useCallback, useEffect, useRef } from 'react';

/** An error that appears as a field loses the focus would move the very button that is being pressed. */
export function useAfterClick(): (action: () => void) => void {
  const held = useRef<(() => void)[]>(undefined);

  useEffect(() => {
    const listeners = new AbortController();
    const options = { capture: true, signal: listeners.signal };
    const release = (): void => {
      const actions = held.current ?? [];
      held.current = undefined;
      for (const action of actions) setTimeout(action);
    };
    // Mouse events, since a tap sends them too, just before and after it moves the focus.
    document.addEventListener('mousedown', () => (held.current ??= []), options);
    for (const type of ['mouseup', 'dragend', 'keydown', 'contextmenu', 'input'])
      document.addEventListener(type, release, options);
    return () => listeners.abort();
  }, []);

  return useCallback((action) => (held.current ? void held.current.push(action) : action()), []);
}
