import type { Client } from '@formwork/client';
import { inEnglish } from '../definitions.ts';

/** Results repeat the same few records, so each is asked for once. */
const labels = new Map<string, Promise<string>>();

export function relatedLabel(client: Client, model: string, id: string): Promise<string> {
  const key = JSON.stringify([model, id]);
  const label =
    labels.get(key) ?? client.source.lookup(model, [id], {}).then(([found]) => inEnglish(found?.label) || id);
  labels.set(key, label);
  label.catch(() => labels.delete(key));
  return label;
}
