import type { Path } from '@formwork/spec';
import { type MouseEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { SummaryProps } from '../../components.ts';
import { useFormInternals } from '../../hooks/context.ts';
import { useObserved } from '../../hooks/use-observed.ts';
import type { FieldState } from '../../state/field-state.ts';
import type { Submission } from '../../state/submission.ts';
import { labelOf } from '../fields/label.ts';
import { focusInView } from '../focus/focus.ts';

/** Hundreds of links help nobody. */
const FIRST_SHOWN = 10;

interface Props {
  submission: Submission;
  onFollow: (state: FieldState, at: Path) => unknown;
}

/** Lists what is wrong in page order, and takes the focus after each failed attempt. */
export function ErrorSummary({ submission, onFollow }: Props): ReactNode {
  useObserved(submission);
  return submission.failures > 0 && <IssueList attempt={submission.failures} {...{ submission, onFollow }} />;
}

function IssueList({ attempt, submission, onFollow }: Props & { attempt: number }): ReactNode {
  const form = useFormInternals();
  const { root, issues } = form.store;
  const { Summary, Button } = form.components;
  const box = useRef<HTMLElement>(null);
  const [showsAll, setShowsAll] = useState(false);
  useObserved(issues);
  useEffect(() => {
    if (attempt > 0 && !submission.isBeingEdited) focusInView(box.current);
  }, [attempt, submission]);

  const items: SummaryProps['items'][number][] = [];
  let count = 0;
  root.walk((state) =>
    state.issues.forEach(({ message, path }, index) => {
      if (++count > FIRST_SHOWN && !showsAll) return;
      // "Year is required" is little help among twenty films, so say where it is.
      const within = state.ancestors.find((one) => one.field.kind === 'object' && one.parent && labelOf(one, form));
      const onClick = (event: MouseEvent): void => {
        event.preventDefault();
        onFollow(state, path);
      };
      const linkProps = state === root ? undefined : { href: `#${state.id}`, onClick };
      const place = within && labelOf(within, form);
      items.push({
        key: `${state.id}-${index}`,
        message,
        place: message.startsWith(`${place} `) ? undefined : place,
        linkProps,
      });
    }),
  );
  if (count === 0) return null;

  // The button goes, so the focus moves to the first link that it brought.
  function showAll(): void {
    const shown = new Set(box.current?.querySelectorAll('a'));
    flushSync(() => setShowsAll(true));
    focusInView([...(box.current?.querySelectorAll('a') ?? [])].find((link) => !shown.has(link)) ?? box.current);
  }
  const moreButton = count > items.length && (
    <Button type="button" data-action="show-more" onClick={showAll}>
      {form.message('summary_more', { count: count - items.length })}
    </Button>
  );
  const title = { id: `${root.id}-summary`, text: form.message('summary_title', { count }) };
  const rootProps = { ref: box as never, role: 'alert', tabIndex: -1, 'aria-labelledby': title.id } as const;
  return <Summary {...{ rootProps, title, items, moreButton }} />;
}
