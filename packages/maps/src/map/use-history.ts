import { useCallback, useRef, useState } from 'react';
import type { Parts } from './edits.ts';

const MAX_STEPS = 50;

interface History {
  /** Makes an edit from the map. */
  commit: (parts: Parts) => void;
  undo: (() => void) | undefined;
  isOwnEdit: (parts: Parts) => boolean;
  /** It stays true once everything is undone, so that Undo does not vanish with the focus. */
  hasChanged: boolean;
}

/** Remembers each shape that the field has held, whether it was drawn, typed or pasted. */
export function useHistory(parts: Parts, onChange: (parts: Parts) => void): History {
  const text = JSON.stringify(parts);
  const [steps, setSteps] = useState([text]);
  const [hasChanged, setChanged] = useState(false);
  if (steps.at(-1) !== text) {
    setSteps([...steps.slice(-MAX_STEPS), text]);
    setChanged(true);
  }
  const lastCommitted = useRef<string>(undefined);
  const previous = steps.at(-2);

  return {
    hasChanged,
    commit(next) {
      lastCommitted.current = JSON.stringify(next);
      onChange(next);
    },
    undo:
      previous === undefined
        ? undefined
        : () => {
            setSteps(steps.slice(0, -1));
            onChange(JSON.parse(previous) as Parts);
          },
    isOwnEdit: useCallback((current) => JSON.stringify(current) === lastCommitted.current, []),
  };
}
