import { useEffect, useEffectEvent } from 'react';

/** Has the browser ask before the page is closed or reloaded, if work would then be lost. */
export function useLeaveWarning(wouldLoseWork: () => boolean): void {
  const warn = useEffectEvent((event: Event) => wouldLoseWork() && event.preventDefault());
  useEffect(() => {
    const listener = (event: Event): void => void warn(event);
    addEventListener('beforeunload', listener);
    return () => removeEventListener('beforeunload', listener);
  }, []);
}
