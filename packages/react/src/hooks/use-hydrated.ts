import { useSyncExternalStore } from 'react';

const subscribe = () => (): void => {};

/** False on a server, and while its markup is being hydrated. */
export const useHydrated = (): boolean =>
  useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
