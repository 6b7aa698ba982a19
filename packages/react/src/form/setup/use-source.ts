import type { Source } from '@formwork/spec';
import { useMemo } from 'react';
import { useLatest } from '../../hooks/use-stable.ts';

/** One source for the life of the form, which asks the newest that the host passed. */
export function useSource(source: Source | undefined): Source | undefined {
  const latest = useLatest(source);
  const hasSource = source !== undefined;
  return useMemo((): Source | undefined => {
    if (!hasSource) return undefined;
    return {
      search: async (...request) => (await latest.current?.search(...request)) ?? [],
      lookup: async (...request) => (await latest.current?.lookup(...request)) ?? [],
      definition: async (...request) => latest.current?.definition?.(...request),
    };
  }, [hasSource, latest]);
}
