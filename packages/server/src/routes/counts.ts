import type { ModelCall, Route } from '../http/route.ts';
import { countedFields } from '../records/tally.ts';
import { scanRecords } from '../storage/scan.ts';
import { filterOf, FILTERS } from './record-filter.ts';
import { listOf, objectOf } from './schemas.ts';

/** A field at a time: a short JSON Schema can give thousands of fields the same long list of choices. */
async function* writeCounts(
  total: number,
  fields: ReturnType<typeof countedFields>,
  counts: number[],
): AsyncGenerator<string> {
  yield `{"total":${total},"fields":{`;
  let place = 0;
  for (const [index, { name, values }] of fields.entries()) {
    const tally = values.map((value) => ({ value, count: counts[place++] ?? 0 }));
    yield `${index > 0 ? ',' : ''}${JSON.stringify(name)}:${JSON.stringify(tally)}`;
  }
  yield '}}';
}

async function count(call: ModelCall): Promise<AsyncIterable<string>> {
  const { spec } = await call.specs.of(call.model);
  const fields = countedFields(spec.outline);
  const counts: number[] = [];
  let total = 0;
  for await (const records of scanRecords(call.database, await filterOf(call))) {
    total += records.length;
    for await (const slice of spec.each('tally', fields.length > 0 ? records : [])) {
      for (const [, places] of slice) for (const place of places) counts[place] = (counts[place] ?? 0) + 1;
    }
  }
  return writeCounts(total, fields, counts);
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
