import { useEffect, useState } from 'react';
import type { MapsOptions, SearchResult } from '../options.ts';
import { useStableCallback } from './use-stable-callback.ts';

const TYPING_PAUSE_MS = 400;
const MAX_RESULTS = 20;

type Search = NonNullable<MapsOptions['search']>;

interface PlaceSearch {
  status: 'idle' | 'loading' | 'ready' | 'failed';
  results: SearchResult[];
  /** Starts a search, and drops the one before. With `isTyping`, it first waits for a pause. */
  ask(this: void, text: string, options?: { isTyping: boolean }): void;
}

/** Geocoders often give their numbers as text, and sometimes a result with no position. */
function usable(results: readonly Partial<SearchResult>[]): SearchResult[] {
  return results.slice(0, MAX_RESULTS).flatMap(({ label = '', position }): SearchResult[] => {
    const [x = NaN, y = NaN] = (position ?? []).map((value) => Number.parseFloat(String(value)));
    if (Math.abs(y) > 90) console.warn(`Formwork: the position of “${label}” must be [longitude, latitude]`);
    return Number.isFinite(x) && Math.abs(y) <= 90 ? [{ label, position: [x, y] }] : [];
  });
}

export function usePlaceSearch(search: Search): PlaceSearch {
  const [query, setQuery] = useState<{ text: string; delay: number }>();
  const [reply, setReply] = useState<{ query: object; results?: SearchResult[] }>();
  const run = useStableCallback(async (...request: Parameters<Search>) => usable(await search(...request)));

  useEffect(() => {
    if (!query) return undefined;
    const request = new AbortController();
    const { signal } = request;
    const settle = (results?: SearchResult[]): void => {
      if (!signal.aborted) setReply({ query, results });
    };
    const timer = setTimeout(() => run(query.text, { signal }).then(settle, () => settle()), query.delay);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [query, run]);

  const current = query && reply?.query === query ? reply : undefined;
  const settled = current?.results ? 'ready' : 'failed';
  return {
    status: current ? settled : query ? 'loading' : 'idle',
    results: current?.results ?? [],
    ask: (text, options) =>
      setQuery(text.trim() ? { text: text.trim(), delay: options?.isTyping ? TYPING_PAUSE_MS : 0 } : undefined),
  };
}
