import { type ComponentProps, type Context, createContext, type ReactNode, use } from 'react';
import type { Submission } from '../state/submission.ts';
import { useObserved } from '../state/use-observed.ts';
import { useFormInternals } from './context.ts';

export const SubmissionContext: Context<Submission | undefined> = createContext<Submission | undefined>(undefined);

/** The form's own button, for a custom layout. It says when the answers are on their way. */
export function SubmitButton({ children, ...attributes }: ComponentProps<'button'>): ReactNode {
  const { message, readOnly } = useFormInternals();
  const submission = use(SubmissionContext);
  if (!submission) throw new Error('<SubmitButton> works only inside <Form>');
  useObserved(submission);
  if (readOnly) return null;
  return (
    <button type="submit" className="formwork-button" data-primary aria-busy={submission.busy} {...attributes}>
      {children ?? message(submission.busy ? 'submitting' : 'submit')}
    </button>
  );
}
