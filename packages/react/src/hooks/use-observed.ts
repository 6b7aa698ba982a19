import { useSyncExternalStore } from 'react';
import type { Observable } from '../state/observable.ts';

export function useObserved(observable: Observable): void {
  const getVersion = (): number => observable.version;
  useSyncExternalStore(observable.listen, getVersion, getVersion);
}
