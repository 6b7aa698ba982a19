import type { MouseEvent, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useFormInternals, useFormTools } from '../../hooks/context.ts';
import { firstControlIn } from '../../hooks/elements.ts';
import { useObserved } from '../../hooks/use-observed.ts';
import type { DraftKeeper } from '../../state/drafts/draft-keeper.ts';

/** Says that answers were restored, and offers a clean form instead. */
export function DraftNotice({ keeper, onDiscard }: { keeper: DraftKeeper; onDiscard: () => void }): ReactNode {
  const { message, disabled, components } = useFormInternals();
  const { Notice, Button } = components;
  useObserved(keeper);
  if (!keeper.wasRestored) return null;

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

/** At the foot of the form, where it moves nothing that is being typed in. */
export function DraftWarning({ keeper }: { keeper: DraftKeeper }): ReactNode {
  const { message, components } = useFormTools();
  useObserved(keeper);
  const code = keeper.hasFailed ? 'draft_failed' : keeper.lacksFiles && 'draft_lacks_files';
  return code && <components.Notice tone="warning">{message(code)}</components.Notice>;
}
