import {
  type ComponentProps,
  type Context,
  createContext,
  type ReactNode,
  useContext,
  useId,
  useImperativeHandle,
} from 'react';
import { useFormInternals } from '../hooks/context.ts';
import { useObserved } from '../hooks/use-observed.ts';
import type { Submission } from '../state/submission.ts';
import { withRefProp } from './with-ref-prop.ts';

export const SubmissionContext: Context<Submission | undefined> = createContext<Submission | undefined>(undefined);

/** The form's own button, for a custom layout. It says when the answers are on their way. */
export const SubmitButton = /* @__PURE__ */ withRefProp(function SubmitButton(
  props: ComponentProps<'button'>,
): ReactNode {
  const { children, ref, ...attributes } = props;
  const { message, readOnly, disabled, components, store } = useFormInternals();
  const asked = store.spec.submitButton;
  const submission = useContext(SubmissionContext);
  if (!submission) throw new Error('<SubmitButton> works only inside <Form>');
  useObserved(submission);
  // A part takes no ref, since in React 18 it would have to forward it.
  const ownId = useId();
  const id = attributes.id ?? ownId;
  useImperativeHandle(ref, () => document.getElementById(id) as HTMLButtonElement);
  if (readOnly) return null;
  return (
    <components.Button
      type="submit"
      variant="primary"
      id={id}
      aria-busy={submission.isBusy}
      disabled={disabled}
      {...asked?.props}
      {...attributes}
    >
      {children ?? (submission.isBusy ? message('submitting') : (asked?.text ?? message('submit')))}
    </components.Button>
  );
});
