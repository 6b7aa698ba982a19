import type { ReactNode } from 'react';
import { useFormTools } from '../../hooks/context.ts';
import { useObserved } from '../../hooks/use-observed.ts';
import type { DraftKeeper } from '../../state/drafts/draft-keeper.ts';
import { extrasModule } from '../extras/on-demand.ts';

const RestoredNotice = extrasModule.component(
  (module) => module.RestoredNotice,
  () => null,
);

export function DraftNotice({ keeper, onDiscard }: { keeper: DraftKeeper; onDiscard: () => void }): ReactNode {
  useObserved(keeper);
  return keeper.wasRestored && <RestoredNotice onDiscard={onDiscard} />;
}

/** At the foot of the form, where it moves nothing that is being typed in. */
export function DraftWarning({ keeper }: { keeper: DraftKeeper }): ReactNode {
  const { message, components } = useFormTools();
  useObserved(keeper);
  const code = keeper.hasFailed ? 'draft_failed' : keeper.lacksFiles && 'draft_lacks_files';
  return code && <components.Notice tone="warning">{message(code)}</components.Notice>;
}
