import { type DraftEntry, parseDraft, printDraft } from '@formwork/spec/internal/drafts';
import type { Steps } from '../steps.ts';
import type { FormStore } from '../store.ts';
import { reportGoneFiles, withFewerFiles } from './draft-files.ts';
import type { DraftKeeper } from './draft-keeper.ts';
import { draftMerger } from './merge-drafts.ts';
import { entriesOf, restore } from './saved-draft.ts';

const PAUSE_MS = 300;

/** Restores the draft, and saves it as it changes until the function that this gives is called. */
export function keepDraft(keeper: DraftKeeper, store: FormStore, steps: Steps | undefined): () => void {
  let text: string | null = null;
  keeper.use((storage, key) => (text = storage.getItem(key)));
  const saved = parseDraft(text);
  const entered = entriesOf(store);
  let unplaced: DraftEntry[] = [];
  // What has been entered on this visit is newer than the draft.
  const newer = new Set(entered.map(({ path }) => JSON.stringify(path)));
  const isOlder = ({ path }: DraftEntry): boolean => !newer.has(JSON.stringify(path));
  if (saved?.entries.length) {
    store.batch(() => (unplaced = restore(store, saved.entries.filter(isOlder))));
    if (entered.length === 0) {
      steps?.go(saved.step);
      keeper.show({ wasRestored: entriesOf(store).length > 0 });
    }
  }

  const merge = draftMerger(saved?.entries ?? [], [...entriesOf(store), ...unplaced].filter(isOlder));
  const write = (entries: readonly DraftEntry[]): boolean =>
    keeper.use((storage, key) =>
      merge(parseDraft(storage.getItem(key))?.entries ?? [], entries, (merged) =>
        storage.setItem(key, printDraft({ step: steps?.index ?? 0, entries: merged })),
      ),
    );
  function save(): void {
    if (!keeper.cancel()) return;
    const entries = [...entriesOf(store), ...unplaced];
    if (entries.length === 0) return;
    // A file that the storage has no room for must not cost the other answers their draft.
    const kept = withFewerFiles(entries).find(write);
    const [hasFailed, lacksFiles] = [!kept, kept !== entries];
    if (hasFailed !== keeper.hasFailed || lacksFiles !== keeper.lacksFiles) keeper.show({ hasFailed, lacksFiles });
  }
  const saveSoon = (): void => keeper.schedule(save, PAUSE_MS);
  if (entered.length > 0) saveSoon();

  const stops = [store.values.listen(saveSoon), store.pending.listen(saveSoon), steps?.listen(saveSoon)];
  const page = new AbortController();
  if (saved?.entries.length) reportGoneFiles(store, page.signal);
  // A phone may end a hidden page without another word.
  for (const event of ['pagehide', 'visibilitychange'])
    addEventListener(event, save, { capture: true, signal: page.signal });
  return () => {
    save();
    page.abort();
    for (const stop of stops) stop?.();
  };
}
