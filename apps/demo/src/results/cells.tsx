import type { DataField, FormSpec } from '@formwork/spec';
import type { ReactNode } from 'react';
import { inEnglish } from '../definitions.ts';
import { useLoaded } from '../page/use-loaded.ts';
import { lineOf, relatedModelOf } from './answer-text.ts';

/** The fields that a JSON Schema only implies start with `$`. */
export function columnsOf({ root, style }: FormSpec): DataField[] {
  return [...root.scope.members.values()].filter(({ name }) => style !== 'json-schema' || !name.startsWith('$'));
}

/** A table repeats the same few records, so each is asked for once. */
const labels = new Map<string, Promise<string>>();

function Related({ model, ids }: { model: string; ids: string[] }): ReactNode {
  const { value, error } = useLoaded(ids.join(), (client) =>
    Promise.all(
      ids.map((id) => {
        const key = JSON.stringify([model, id]);
        const label =
          labels.get(key) ?? client.source.lookup(model, [id], {}).then(([found]) => inEnglish(found?.label) || id);
        labels.set(key, label);
        label.catch(() => labels.delete(key));
        return label;
      }),
    ),
  );
  return (error ? ids : value)?.join(', ') ?? '…';
}

export function Cell({ field, value }: { field: DataField; value: unknown }): ReactNode {
  const model = relatedModelOf(field);
  if (model && value) return <Related model={model} ids={[value].flat().slice(0, 10).map(String)} />;
  return lineOf(field, value) || <span className="muted">–</span>;
}
