import type { ReactNode } from 'react';
import type { ButtonProps } from '../components.ts';
import { useFormTools } from '../hooks/context.ts';

/** A button of the host's own, in the form's skin. It does not submit unless its `type` says so. */
export function Button(props: ButtonProps): ReactNode {
  const { components } = useFormTools();
  return <components.Button type="button" {...props} />;
}
