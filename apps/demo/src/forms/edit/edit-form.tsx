import type { ReactNode } from 'react';
import type { FormView } from '../../definitions.ts';
import { Empty } from '../../page/status.tsx';

export interface EditFormProps extends FormView {
  /** Has the page read the definition again. This component stays mounted, and gets the new `spec`. */
  onSaved: () => void;
}

export default function EditForm(_props: EditFormProps): ReactNode {
  return <Empty>A published form cannot be edited here yet.</Empty>;
}
