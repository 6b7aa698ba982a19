import type { MouseEvent, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useFormTools } from '../form/context.ts';
import { firstControlIn } from '../form/focus.ts';
import { useObserved } from '../state/use-observed.ts';
import type { DraftKeeper } from './draft-keeper.ts';

/** Says that answers were restored, and offers a clean form instead. */
export function DraftNotice({ keeper, onDiscard }: { keeper: DraftKeeper; onDiscard: () => void }): ReactNode {
  const { message } = useFormTools();
  useObserved(keeper);
  function discard({ currentTarget: { form } }: MouseEvent<HTMLButtonElement>): void {
    flushSync(onDiscard);
    firstControlIn(form)?.focus();
  }
  return (
    keeper.wasRestored && (
      <div className="formwork-notice">
        <output>{message('draft_restored')}</output>
        <button type="button" className="formwork-button" data-quiet onClick={discard}>
          {message('draft_discard')}
        </button>
      </div>
    )
  );
}

/** At the foot of the form, where it moves nothing that is being typed in. */
export function DraftWarning({ keeper }: { keeper: DraftKeeper }): ReactNode {
  const { message } = useFormTools();
  useObserved(keeper);
  return keeper.hasFailed && <output className="formwork-warning">{message('draft_failed')}</output>;
}
