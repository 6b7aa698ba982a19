import { type ReactNode, useEffect, useRef, useSyncExternalStore } from 'react';
import { FieldList } from '../fields/field.tsx';
import { type FormContextValue, useFormInternals } from '../form/context.ts';
import { SubmitButton } from '../form/submit-button.tsx';
import { useObserved } from '../state/use-observed.ts';
import { Review } from './review.tsx';
import type { Steps } from './steps.ts';

function titleOf(steps: Steps, index: number, { text, message }: FormContextValue): string {
  const field = steps.all[index]?.[0]?.field;
  if (!field) return message('review');
  return (field.kind === 'group' && text(field.label)) || message('step', { number: steps.shown.indexOf(index) + 1 });
}

function Progress({ steps }: { steps: Steps }): ReactNode {
  const form = useFormInternals();
  const { shown, index: current, reached } = steps;
  return (
    <ol className="formwork-progress" aria-label={form.message('steps')}>
      {shown.map((index) => (
        <li
          key={index}
          aria-current={index === current ? 'step' : undefined}
          data-state={index <= current ? 'reached' : 'ahead'}
        >
          <button type="button" disabled={index > Math.max(reached, current)} onClick={() => steps.go(index)}>
            <span>{titleOf(steps, index, form)}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}

/** One step at a time, then the review. `summary` goes below the progress. */
export function Pages({ steps, summary }: { steps: Steps; summary: ReactNode }): ReactNode {
  const form = useFormInternals();
  const { message, store } = form;
  useObserved(steps);
  const whichAreShown = (): string => steps.shown.join();
  useSyncExternalStore(store.values.listen, whichAreShown, whichAreShown);

  const { shown, index, isReview } = steps;
  const position = shown.indexOf(index);
  const heading = useRef<HTMLHeadingElement>(null);
  const wasInUse = useRef(false);
  useEffect(() => {
    // A draft that opens on a later step must not pull the focus, and nor must the first page.
    if (wasInUse.current) heading.current?.focus();
  }, [index]);

  const step = steps.all[index] ?? [];
  const group = step[0]?.field.kind === 'group' ? step[0] : undefined;
  const previous = shown[position - 1];
  const Heading = store.spec.title ? 'h3' : 'h2';
  return (
    <div
      className="formwork-pages"
      onFocus={() => (wasInUse.current = true)}
      onPointerDown={() => (wasInUse.current = true)}
    >
      <Progress steps={steps} />
      {summary}
      <div className="formwork-header">
        <Heading ref={heading} tabIndex={-1}>
          <small>{message('step_of', { number: position + 1, count: shown.length })} </small>
          {titleOf(steps, index, form)}
        </Heading>
        {group?.field.hint && <p>{form.text(group.field.hint)}</p>}
      </div>
      {isReview ? (
        <Review steps={steps} titleOf={(at) => titleOf(steps, at, form)} />
      ) : (
        <FieldList key={index} states={group?.children ?? step} />
      )}
      <div className="formwork-actions">
        <SubmitButton>{isReview ? undefined : message('next')}</SubmitButton>
        {previous !== undefined && (
          <button type="button" className="formwork-button" data-action="back" onClick={() => steps.go(previous)}>
            {message('back')}
          </button>
        )}
      </div>
    </div>
  );
}
