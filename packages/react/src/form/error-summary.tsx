import type { Path } from '@formwork/spec';
import { type MouseEvent, type ReactNode, useEffect, useRef } from 'react';
import { inBlocks } from '../fields/blocks.tsx';
import { labelOf } from '../fields/label.ts';
import type { FieldState } from '../state/field-state.ts';
import type { Submission } from '../state/submission.ts';
import { useObserved } from '../state/use-observed.ts';
import type { FieldIssue } from '../widget.ts';
import { useFormInternals } from './context.ts';

interface Props {
  submission: Submission;
  onFollow: (state: FieldState, at: Path) => void;
}

/** Lists what is wrong in page order, and takes the focus after each failed attempt. */
export function ErrorSummary({ submission, onFollow }: Props): ReactNode {
  useObserved(submission);
  return submission.failures > 0 && <Summary attempt={submission.failures} onFollow={onFollow} />;
}

function Summary({ attempt, onFollow }: Pick<Props, 'onFollow'> & { attempt: number }): ReactNode {
  const form = useFormInternals();
  const { root, issues } = form.store;
  const box = useRef<HTMLDivElement>(null);
  useObserved(issues);
  useEffect(() => {
    if (attempt > 0) box.current?.focus();
  }, [attempt]);

  const entries: [FieldState, FieldIssue, number][] = [];
  root.walk((state) => {
    for (const [index, issue] of state.shownIssues.entries()) entries.push([state, issue, index]);
  });
  if (entries.length === 0) return null;

  const items = entries.map(([state, issue, index]) => {
    // "Year is required" is little help among twenty films, so say where it is.
    const within = state.ancestors.find((one) => one.field.kind === 'object' && one.parent && labelOf(one, form));
    const follow = (event: MouseEvent<HTMLElement>): void => {
      event.preventDefault();
      onFollow(state, issue.path);
    };
    return (
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- a long list is cut into blocks, which <ul> forbids
      <div role="listitem" key={`${state.id}-${index}`}>
        {state === root ? (
          issue.message
        ) : (
          <a href={`#${state.id}`} onClick={follow}>
            {issue.message}
          </a>
        )}
        {within && <span className="formwork-muted"> · {labelOf(within, form)}</span>}
      </div>
    );
  });

  return (
    <div ref={box} className="formwork-summary" role="alert" tabIndex={-1} aria-labelledby={`${root.id}-summary`}>
      <p id={`${root.id}-summary`}>{form.message('summary_title', { count: entries.length })}</p>
      {/* oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- as above */}
      <div role="list">{inBlocks(items, () => 2)}</div>
    </div>
  );
}
