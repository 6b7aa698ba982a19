import type { Choice } from '@formwork/spec';
import { foldText } from '@formwork/spec/internal';
import { useEffect, useMemo, useState } from 'react';
import { useFormTools } from './context.ts';
import type { Offer } from './choice-options.ts';

const PAUSE_MS = 200;

export interface Matches {
  matches: Choice[];
  status: 'ready' | 'loading' | 'failed';
  retry: () => void;
}

function useLocalMatches(choices: readonly Choice[], query: string | undefined): Choice[] {
  const { text } = useFormTools();
  const isWanted = query !== undefined;
  const labels = useMemo(
    () => (isWanted ? choices.map(({ label }) => foldText(text(label))) : undefined),
    [choices, text, isWanted],
  );
  return useMemo(() => {
    const wanted = foldText(query?.trim() ?? '');
    const places = labels?.map((label) => label.indexOf(wanted)) ?? [];
    const where = (test: (place: number) => boolean): Choice[] =>
      choices.filter((_, index) => test(places[index] ?? -1));
    // What was typed in full comes first, so that Enter picks it.
    const whole = choices.filter((_, index) => labels?.[index] === wanted);
    return [...new Set([...whole, ...where((place) => place === 0), ...where((place) => place > 0)])];
  }, [choices, labels, query]);
}

/** The choices that match `query`, from the field or from the source. No query, no search. */
export function useMatches({ choices, model, params }: Offer, query: string | undefined): Matches {
  const { source } = useFormTools();
  const local = useLocalMatches(choices, query);
  const [answer, setAnswer] = useState<{ query: string; params: Offer['params']; found?: Choice[] }>();
  const isAnswered = answer !== undefined && answer.query === query && answer.params === params;

  useEffect(() => {
    if (!model || !source || query === undefined || isAnswered) return undefined;
    const request = new AbortController();
    const search = async (): Promise<void> => {
      const found = await source
        .search(model, query.trim(), { signal: request.signal, ...(params && { params }) })
        .catch(() => undefined);
      if (!request.signal.aborted) setAnswer({ query, params, found });
    };
    const timer = setTimeout(() => void search(), query ? PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [model, source, query, params, isAnswered]);

  const retry = (): void => setAnswer(undefined);
  if (!model) return { matches: local, status: 'ready', retry };
  // Matches for older text are not offered: Enter would pick one by mistake.
  if (!isAnswered) return { matches: [], status: 'loading', retry };
  return { matches: answer.found ?? [], status: answer.found ? 'ready' : 'failed', retry };
}
