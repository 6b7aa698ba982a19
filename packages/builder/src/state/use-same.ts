import { useState } from 'react';
import { isSameJson } from './is-same-json.ts';

/** Keeps one identity for as long as the content is the same, so that a prop may be written inline. */
export function useSame<Value>(value: Value): Value {
  const [kept, setKept] = useState(() => value);
  if (isSameJson(kept, value)) return kept;
  setKept(() => value);
  return value;
}
