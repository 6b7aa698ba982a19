import type { DraftEntry } from '@formwork/spec/internal/drafts';

/** A draft's entries as text, by field. Rows have no identity but their place, so a list is one field. */
function byField(entries: readonly DraftEntry[]): Map<string, string> {
  const fields = new Map<string, DraftEntry[]>();
  for (const entry of entries) {
    const row = entry.path.findIndex((key) => typeof key === 'number');
    const key = JSON.stringify(row < 0 ? entry.path : entry.path.slice(0, row));
    if (!fields.get(key)?.push(entry)) fields.set(key, [entry]);
  }
  return new Map(Array.from(fields, ([key, group]) => [key, JSON.stringify(group)]));
}

/**
 * For a tab that read `found` and made `restored` of it. It gives a function that lays the tab's entries over the stored
 * ones: what another tab has saved for a field stays, unless this one has changed that field since.
 */
export function draftMerger(
  found: readonly DraftEntry[],
  restored: readonly DraftEntry[],
): (stored: readonly DraftEntry[], own: readonly DraftEntry[], save: (merged: DraftEntry[]) => void) => void {
  let seen = byField(found);
  let before = byField(restored);
  return (stored, own, save) => {
    const [merged, now, written] = [byField(stored), byField(own), new Map<string, string>()];
    for (const [key, text] of merged) if (!now.has(key) && text === seen.get(key)) merged.delete(key);
    for (const [key, text] of now) {
      const isOthers = merged.has(key) && merged.get(key) !== seen.get(key);
      if (isOthers && text === before.get(key)) continue;
      merged.set(key, text);
      written.set(key, text);
    }
    save([...merged.values()].flatMap((text) => JSON.parse(text) as DraftEntry[]));
    // Not reached if the storage refused, so the change is still news next time.
    [seen, before] = [written, now];
  };
}
