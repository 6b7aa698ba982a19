import type { Client } from '@formwork/client';
import { useEffect, useEffectEvent, useState } from 'react';
import { getClient } from '../session/session.ts';

export interface Loaded<Value> {
  /** While `key` changes, the last value stays, so that the page does not jump. */
  value: Value | undefined;
  error: unknown;
  isLoading: boolean;
  reload(this: void): void;
}

/** Loads again whenever `key` changes, and drops an answer that comes too late. */
export function useLoaded<Value>(
  key: string,
  load: (client: Client, signal: AbortSignal) => Promise<Value>,
): Loaded<Value> {
  const [round, setRound] = useState(0);
  const [state, setState] = useState<{ of?: string; value?: Value; error?: unknown }>({});
  const of = `${round} ${key}`;
  const start = useEffectEvent(async (signal: AbortSignal) => load(await getClient(), signal));

  useEffect(() => {
    const request = new AbortController();
    const { signal } = request;
    start(signal).then(
      (value) => signal.aborted || setState({ of, value }),
      (error: unknown) => signal.aborted || setState({ of, error }),
    );
    return () => request.abort();
  }, [of]);

  const isLoading = state.of !== of;
  return {
    value: state.value,
    error: isLoading ? undefined : state.error,
    isLoading,
    reload: () => setRound((before) => before + 1),
  };
}
