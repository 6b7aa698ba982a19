import type { Lookup } from '../guard/tasks.ts';
import { findModel } from '../storage/models.ts';
import { existingIds } from '../storage/records.ts';
import type { Database } from '../storage/tables.ts';
import type { ReadSpec } from './specs.ts';

/** Where a model's relations are looked up. `replaced` is a model whose records are about to be just these. */
export function relatedRecords(
  database: Database,
  { names }: ReadSpec,
  replaced?: { model: string; ids: Set<string> },
): Lookup {
  async function find(id: string, ids: string[]): Promise<string[]> {
    if (id === replaced?.model) return ids.filter((candidate) => replaced.ids.has(candidate));
    const model = await findModel(database, id);
    return model && names(model) ? existingIds(database, model.collection, ids) : [];
  }
  return { lookup: async (model, ids) => (await find(model, ids)).map((value) => ({ value, label: value })) };
}
