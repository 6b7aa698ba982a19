import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { changeAddress, useAddress } from './address.ts';
import type { Filter } from './filter.ts';

const PAUSE_MS = 300;
const BURST_MS = 2000;

/** A part of the filter, which reaches the address after a pause. A burst of typing is one step for Back. */
export function useTyped(name: keyof Filter): [value: string, setValue: (value: string) => void] {
  const applied = useAddress().get(name);
  const [typed, setTyped] = useState<string>();
  const last = useRef({ address: '', time: 0 });
  const apply = useEffectEvent((value: string) => {
    setTyped(undefined);
    if (value === applied) return;
    const replace = last.current.address === location.href && performance.now() - last.current.time < BURST_MS;
    changeAddress({ [name]: value, pages: '' }, { replace: replace && value !== '' });
    last.current = { address: value && location.href, time: performance.now() };
  });

  useEffect(() => {
    if (typed === undefined) return undefined;
    const timer = setTimeout(() => apply(typed), PAUSE_MS);
    const drop = (): void => setTyped(undefined);
    addEventListener('popstate', drop);
    return () => {
      clearTimeout(timer);
      removeEventListener('popstate', drop);
    };
  }, [typed]);

  return [typed ?? applied, setTyped];
}
