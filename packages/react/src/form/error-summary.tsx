import type { Path } from '@formwork/spec';
import { type MouseEvent, type ReactNode, useEffect, useRef } from 'react';
import type { SummaryProps } from '../components.ts';
import { useFormInternals } from '../hooks/context.ts';
import { useObserved } from '../hooks/use-observed.ts';
import type { FieldState } from '../state/field-state.ts';
import type { Submission } from '../state/submission.ts';
import { labelOf } from './fields/label.ts';
import { focusInView } from './reveal.ts';

interface Props {
  submission: Submission;
  onFollow: (state: FieldState, at: Path) => unknown;
}

/** Lists what is wrong in page order, and takes the focus after each failed attempt. */
export function ErrorSummary({ submission, onFollow }: Props): ReactNode {
  useObserved(submission);
  return submission.failures > 0 && <IssueList attempt={submission.failures} onFollow={onFollow} />;
}

function IssueList({ attempt, onFollow }: Pick<Props, 'onFollow'> & { attempt: number }): ReactNode {
  const form = useFormInternals();
  const { root, issues } = form.store;
  const box = useRef<HTMLElement>(null);
  useObserved(issues);
  useEffect(() => {
    if (attempt > 0) focusInView(box.current);
  }, [attempt]);

  const items: SummaryProps['items'][number][] = [];
  root.walk((state) => {
    for (const [index, { message, path }] of state.issues.entries()) {
      // "Year is required" is little help among twenty films, so say where it is.
      const within = state.ancestors.find((one) => one.field.kind === 'object' && one.parent && labelOf(one, form));
      const onClick = (event: MouseEvent): void => {
        event.preventDefault();
        onFollow(state, path);
      };
      const linkProps = state === root ? undefined : { href: `#${state.id}`, onClick };
      items.push({ key: `${state.id}-${index}`, message, place: within && labelOf(within, form), linkProps });
    }
  });
  if (items.length === 0) return null;

  const title = { id: `${root.id}-summary`, text: form.message('summary_title', { count: items.length }) };
  const rootProps = { ref: box as never, role: 'alert', tabIndex: -1, 'aria-labelledby': title.id } as const;
  return <form.components.Summary {...{ rootProps, title, items }} />;
}
