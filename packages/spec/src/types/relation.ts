import type { Size } from '../tree.ts';
import { boundKeywords } from './helpers/bounds.ts';
import { type AsyncCheckContext, defineFieldType, type PropertyReader } from './field-type.ts';
import { checkSeveral } from './helpers/several.ts';

export interface RelationOptions {
  model: string;
  size?: Size;
}

const MODEL = { name: 'model', label: 'Model', type: 'string' } as const;

function readModel(reader: PropertyReader): string {
  return reader.model('model') ?? reader.refuse('model', 'model must be the id of a model') ?? '';
}

export const recognizeId = (input: unknown): string | undefined =>
  (typeof input === 'string' && input.trim()) || undefined;

/** Without a source there is nothing to ask, and the ids stand. */
export async function checkRecordsExist(model: string, ids: string[], context: AsyncCheckContext): Promise<void> {
  if (!context.source || ids.length === 0) return;
  const records = await context.source.lookup(model, ids, { signal: context.signal });
  const found = new Set(records.map(({ value }) => String(value)));
  for (const id of ids) if (!found.has(id)) context.refuse('no_record', { id });
}

export const oneof = defineFieldType<string, RelationOptions>({
  name: 'oneof',
  input: 'trimmed',
  parameters: [MODEL],
  relation: ({ model }) => model,
  read: (reader) => ({ model: readModel(reader) }),
  check: (input, _options, context) => recognizeId(input) ?? context.refuse('not_id'),
  checkAsync: (id, { model }, context) => checkRecordsExist(model, [id], context),
  jsonSchema: () => ({ type: 'string' }),
});

export const anyof = defineFieldType<string[], Required<RelationOptions>>({
  name: 'anyof',
  input: 'trimmed',
  ownsSize: true,
  parameters: [MODEL],
  relation: ({ model }) => model,
  read: (reader) => ({ model: readModel(reader), size: reader.size() }),
  check: (input, { size }, context) => checkSeveral(input, size, recognizeId, 'not_id', context),
  checkAsync: (ids, { model }, context) => checkRecordsExist(model, ids, context),
  jsonSchema: ({ size }) => ({
    type: 'array',
    items: { type: 'string' },
    uniqueItems: true,
    ...boundKeywords(size, 'minItems', 'maxItems'),
  }),
});
