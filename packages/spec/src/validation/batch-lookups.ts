import type { Choice, Source } from '../source.ts';

/** Joins the lookups made in one tick, so that a thousand rows cost one request for each model. */
export function batchLookups(source: Pick<Source, 'lookup'>): Pick<Source, 'lookup'> {
  const batches = new Map<string, { ids: Set<string>; found: Promise<Map<string, Choice>> }>();
  return {
    async lookup(model, ids, request) {
      let batch = batches.get(model);
      if (!batch) {
        const wanted = new Set<string>();
        const found = Promise.resolve().then(async () => {
          batches.delete(model);
          const choices = await source.lookup(model, [...wanted], request);
          return new Map(choices.map((choice) => [String(choice.value), choice]));
        });
        batches.set(model, (batch = { ids: wanted, found }));
      }
      for (const id of ids) batch.ids.add(id);
      const found = await batch.found;
      return ids.flatMap((id) => found.get(id) ?? []);
    },
  };
}
