import { type ReactNode, useEffect } from 'react';
import { useFormInternals } from '../../hooks/context.ts';
import { useObserved } from '../../hooks/use-observed.ts';

/** Says what Submit or Next is waiting for. */
export function WaitingNotice(): ReactNode {
  const { store, components, announce } = useFormInternals();
  useObserved(store.pending);
  const { notice } = store.pending;
  useEffect(() => {
    if (notice) announce(notice);
  }, [notice, announce]);
  return notice && <components.Notice tone="loading">{notice}</components.Notice>;
}
