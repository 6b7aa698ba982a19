import { useCallback } from 'react';
import type { FieldState } from '../state/field-state.ts';
import type { ControlProps } from '../widget.ts';
import { useFormInternals } from './context.ts';

/** A field's id starts with its parent's. */
export function findById(state: FieldState, id: string): FieldState | undefined {
  if (state.id === id) return state;
  const child = state.children.find((part) => id === part.id || id.startsWith(`${part.id}_`));
  return child && findById(child, id);
}

/**
 * Gives a function that runs work for a widget's field, such as an upload. Submit waits for the work, and fails if it
 * does. Its signal aborts when the field is removed or hidden, and when the form is reset or leaves the page.
 */
export function usePendingWork(
  control: Pick<ControlProps, 'id'>,
): <Value>(work: (signal: AbortSignal) => Promise<Value>) => Promise<Value> {
  const { store } = useFormInternals();
  const { id } = control;
  return useCallback(
    (work) => {
      const state = findById(store.root, id);
      return state ? store.pending.run(state, work) : work(AbortSignal.abort());
    },
    [store, id],
  );
}
