import type { MouseEvent, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useFormInternals } from '../../hooks/context.ts';
import { firstControlIn } from '../../hooks/elements.ts';

/** Says that answers were restored, and offers a clean form instead. */
export function RestoredNotice({ onDiscard }: { onDiscard: () => void }): ReactNode {
  const { message, disabled, components } = useFormInternals();
  const { Notice, Button } = components;

  function discard({ currentTarget }: MouseEvent<HTMLButtonElement>): void {
    const form = currentTarget.closest('form');
    flushSync(onDiscard);
    firstControlIn(form)?.focus();
  }
  const action = (
    <Button type="button" variant="quiet" data-action="discard" disabled={disabled} onClick={discard}>
      {message('draft_discard')}
    </Button>
  );
  return (
    <Notice tone="info" action={action}>
      {message('draft_restored')}
    </Notice>
  );
}
