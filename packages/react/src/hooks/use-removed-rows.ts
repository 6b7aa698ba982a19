import { useEffect, useState } from 'react';
import type { FormStore } from '../state/store.ts';

interface Removal<Item> {
  item: Item;
  index: number;
}

/**
 * The rows that were removed, latest last, and a way to note them with the count that the list is about to have.
 * They are forgotten when the list is set from outside, since they belong to another answer.
 */
export function useRemovedRows<Item>(
  store: FormStore,
  count: number,
): [removed: Removal<Item>[], note: (removed: Removal<Item>[], count: number) => void] {
  const [kept, setKept] = useState<{ store: FormStore; count: number; removed: Removal<Item>[] }>();
  if (kept && (kept.store !== store || kept.count !== count)) setKept(undefined);
  useEffect(() => kept && store.restarts.listen(() => setKept(undefined)), [kept, store]);
  return [kept?.removed ?? [], (removed, next) => setKept(removed[0] && { store, count: next, removed })];
}
