import { useRef, useState } from 'react';
import { isSame } from '../state/data.ts';
import { useLayoutEffect } from './use-layout-effect.ts';

/** Keeps one identity for as long as the content is the same, so that props may be written inline. */
export function useStable<Value>(value: Value, contentOf: (value: Value) => unknown = (whole) => whole): Value {
  const [kept, setKept] = useState(() => value);
  if (isSame(contentOf(kept), contentOf(value))) return kept;
  setKept(() => value);
  return value;
}

/** The newest value, for handlers and effects that should not depend on it. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  return latest;
}
