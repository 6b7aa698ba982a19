import type { FormSpec, Source } from '@formwork/spec';
import { statusOf } from '../page/status.tsx';

/** The spec with the fields of the models that it embeds. One that is private or has gone stays without fields. */
export async function withEmbeddedModels(spec: FormSpec, source: Source, signal: AbortSignal): Promise<FormSpec> {
  const models = new Map<string, unknown>();
  async function load(model: string): Promise<void> {
    try {
      models.set(model, await source.definition?.(model, { signal }));
    } catch (error) {
      if (![401, 403, 404].includes(statusOf(error) ?? 0)) throw error;
      models.set(model, null);
    }
  }
  for (let whole = spec; ;) {
    const wanted = new Set(
      whole.references.flatMap(({ model, pending }) => (pending && !models.has(model) ? model : [])),
    );
    if (wanted.size === 0) return whole;
    await Promise.all(Array.from(wanted, load));
    try {
      whole = spec.extend({ models: (model) => models.get(model) ?? null });
    } catch {
      // It has become something that cannot be embedded, and the other answers must still show.
      return whole;
    }
  }
}
