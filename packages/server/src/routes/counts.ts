import type { DataField, JsonObject } from '@formwork/spec';
import { getOwn } from '@formwork/spec/internal';
import type { ModelCall, Route } from '../http/route.ts';
import { scanRecords } from '../storage/scan.ts';
import { filterOf, FILTERS } from './record-filter.ts';
import { listOf, objectOf } from './schemas.ts';

/** A count of zero for each value that a field offers. */
function emptyTally(field: DataField): Map<unknown, number> | undefined {
  if (field.kind !== 'value') return field.kind === 'list' ? emptyTally(field.item) : undefined;
  const { choices = [] } = (field.options ?? {}) as { choices?: { value: unknown }[] };
  const values = field.type === 'boolean' ? [true, false] : choices.map(({ value }) => value);
  return values.length > 0 ? new Map(values.map((value) => [value, 0])) : undefined;
}

async function count(call: ModelCall): Promise<object> {
  const { root, adapter } = (await call.specs.of(call.model)).spec;
  const tallies = [...root.scope.members].flatMap(([name, field]) => {
    const tally = emptyTally(field);
    return tally ? [[name, tally] as const] : [];
  });
  let total = 0;
  for await (const records of scanRecords(call.database, filterOf(call))) {
    total += records.length;
    for (const { data } of tallies.length > 0 ? records : []) {
      const record = JSON.parse(data) as JsonObject;
      const values = adapter?.toFields(record) ?? record;
      for (const [name, tally] of tallies) {
        const given = getOwn(values, name);
        for (const value of Array.isArray(given) ? given : [given])
          if (tally.has(value)) tally.set(value, (tally.get(value) ?? 0) + 1);
      }
    }
  }
  const entries = tallies.map(([name, tally]) => [
    name,
    Array.from(tally, ([value, times]) => ({ value, count: times })),
  ]);
  return { total, fields: Object.fromEntries(entries) as object };
}

export const countRoutes: Route[] = [
  {
    id: 'get_counts',
    method: 'GET',
    path: '/models/{model_id}/counts',
    summary: 'Count the records that the caller may read, and the answers to each top-level choice and boolean',
    tag: 'Records',
    query: FILTERS,
    output: objectOf({
      total: { type: 'integer' },
      fields: { type: 'object', additionalProperties: listOf(objectOf({ value: {}, count: { type: 'integer' } })) },
    }),
    handle: async (call: ModelCall) => ({ body: await count(call) }),
  },
];
