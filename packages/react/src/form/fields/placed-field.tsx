import { type ReactNode, useSyncExternalStore } from 'react';
import { useFormInternals } from '../../hooks/context.ts';
import { noSuchField } from '../handle.ts';
import type { FieldState } from '../../state/field-state.ts';
import { type FieldName, findState, locate, pathOf } from '../../state/locate.ts';
import { FieldView } from './field.tsx';

export interface FieldProps {
  /** `email`, `address.city`, `people.0.name`, or a path. */
  name: FieldName;
}

/** Places one field, with all that it holds, in a custom layout. */
export function Field({ name }: FieldProps): ReactNode {
  const { root, values } = useFormInternals().store;
  const find = (): FieldState | undefined => findState(root, name);
  const state = useSyncExternalStore(values.listen, find, find);
  if (state) return <FieldView key={state.id} state={state} />;
  // A row may be added, and a model may load. Anything else is a slip.
  const [{ field, isUnexpanded }] = locate(root, pathOf(root, name));
  return field.kind === 'list' || isUnexpanded || (field.kind === 'object' && field.scope.pending)
    ? null
    : noSuchField(name);
}
