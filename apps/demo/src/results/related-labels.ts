import type { UseQueryOptions } from '@tanstack/react-query';
import { inEnglish } from '../definitions.ts';
import { serverQuery } from '../session/queries.ts';

const KEPT_MS = 300_000;

/** Results repeat the same few records, so each is kept for a while. */
export const relatedLabelQuery = (model: string, id: string): UseQueryOptions<string> => ({
  ...serverQuery(['label', model, id], async (client) => {
    const [found] = await client.source.lookup(model, [id], {});
    return inEnglish(found?.label) || id;
  }),
  staleTime: KEPT_MS,
  gcTime: KEPT_MS,
});
