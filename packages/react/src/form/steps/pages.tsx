import { type ReactNode, useEffect, useRef, useSyncExternalStore } from 'react';
import { type FormContextValue, useFormInternals } from '../../hooks/context.ts';
import { useObserved } from '../../hooks/use-observed.ts';
import type { Steps } from '../../state/steps.ts';
import { FieldList } from '../fields/field.tsx';
import { labelOf } from '../fields/label.ts';
import { focusInView } from '../focus/focus.ts';
import { textOf } from '../rich-text/text-of.tsx';
import { SubmitButton } from '../submit-button.tsx';
import { ReviewPage } from './review.tsx';

function titleOf(steps: Steps, index: number, form: FormContextValue): string {
  const { message } = form;
  const first = steps.all[index]?.[0];
  if (!first) return message('review');
  return (
    (first.field.kind === 'group' && labelOf(first, form)) ||
    message('step', { number: steps.shown.indexOf(index) + 1 })
  );
}

interface Props {
  steps: Steps;
  /** It goes below the progress. */
  summary: ReactNode;
  actions: ReactNode;
}

/** One step at a time, then the review. */
export function Pages({ steps, summary, actions }: Props): ReactNode {
  const form = useFormInternals();
  const { message, store, disabled } = form;
  const { Steps: Progress, Header, Actions, Button } = form.components;
  useObserved(steps);
  const titles = (): string => steps.shown.map((at) => `${at} ${titleOf(steps, at, form)}`).join();
  useSyncExternalStore(store.values.listen, titles, titles);

  const { shown, index, reached, isReview } = steps;
  const position = shown.indexOf(index);
  const heading = useRef<HTMLHeadingElement>(null);
  const wasInUse = useRef(false);
  useEffect(() => {
    // A draft that opens on a later step must not pull the focus, and nor must the first page.
    if (wasInUse.current) focusInView(heading.current);
  }, [index]);

  const step = steps.all[index] ?? [];
  const group = step[0]?.field.kind === 'group' ? step[0] : undefined;
  const previous = shown[position - 1];
  const progress = shown.map((key) => ({
    key,
    title: titleOf(steps, key, form),
    onSelect: disabled || key > Math.max(reached, index) ? undefined : () => steps.go(key),
  }));
  return (
    <div
      className="formwork-pages"
      onFocus={() => (wasInUse.current = true)}
      onPointerDown={() => (wasInUse.current = true)}
    >
      <Progress label={message('steps')} current={position} steps={progress} />
      {summary}
      <Header
        // A new element, so that it is read out even if the last heading still had the focus.
        key={`header ${index}`}
        level={store.spec.title ? 3 : 2}
        caption={message('step_of', { number: position + 1, count: shown.length })}
        title={(group && textOf(group, group.field.label, form)) || titleOf(steps, index, form)}
        description={group && textOf(group, group.field.hint, form)}
        headingProps={{ ref: heading as never, tabIndex: -1 }}
      />
      {isReview ? (
        <ReviewPage steps={steps} titleOf={(at) => titleOf(steps, at, form)} />
      ) : (
        <FieldList key={index} states={group?.children ?? step} />
      )}
      <Actions>
        <SubmitButton>{steps.isLast ? undefined : message('next')}</SubmitButton>
        {previous !== undefined && (
          <Button type="button" data-action="back" disabled={disabled} onClick={() => steps.go(previous)}>
            {message('back')}
          </Button>
        )}
        {actions}
      </Actions>
    </div>
  );
}
