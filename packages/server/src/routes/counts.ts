import type { JsonObject } from '@formwork/spec';
import type { ResultOf } from '../guard/tasks.ts';
import type { ModelCall, Route } from '../http/route.ts';
import { countMatching, matchingRecords } from '../models/matching-records.ts';
import { Days } from '../records/days.ts';
import { Histograms } from '../records/histograms/histograms.ts';
import { PathTallies } from '../records/path-tallies.ts';
import { Tally } from '../records/tally.ts';
import { Usage } from '../records/usage.ts';
import type { ScannedRecord } from '../storage/scan.ts';
import { yieldToEventLoop, Pacer } from '../storage/slices.ts';
import { filterOf, FILTERS, optionsOf } from './record-filter.ts';
import { listOf, objectOf } from '../http/schemas.ts';

interface ByField {
  entries(): Iterable<[string, object]>;
}

/** A field at a time: a short JSON Schema can give thousands of fields the same long list of choices. */
async function* writeCounts(head: object, parts: Record<string, ByField | undefined>): AsyncGenerator<string> {
  yield JSON.stringify(head).slice(0, -1);
  for (const [key, part] of Object.entries(parts)) {
    if (!part) continue;
    yield `,"${key}":{`;
    let lead = '';
    for (const [name, counted] of part.entries()) {
      yield `${lead}${JSON.stringify(name)}:${JSON.stringify(counted)}`;
      lead = ',';
      await yieldToEventLoop();
    }
    yield '}';
  }
  yield '}';
}

async function count(call: ModelCall): Promise<AsyncIterable<string>> {
  const { database, specs, model, query } = call;
  const options = await optionsOf(call);
  // Counts have no pages, whatever else the address holds.
  const filter = { ...(await filterOf(call)), after: undefined };
  const { spec } = await specs.of(model);
  const included = new Set((query.include ?? 'choices').split(','));
  const offered = included.has('choices') ? new Tally(spec.outline) : undefined;
  const tally = offered?.fields.length ? offered : undefined;
  const histograms = included.has('histograms') ? new Histograms(spec.outline) : undefined;
  const tallies = included.has('tallies') ? new PathTallies(spec.outline) : undefined;
  const usage = included.has('usage') ? new Usage(spec.outline) : undefined;
  const days = included.has('days') ? new Days(options.timeZone) : undefined;

  const pacer = new Pacer();
  async function feed<Name extends 'tally' | 'held' | 'measure' | 'usage'>(
    task: Name,
    records: ScannedRecord[],
    counter: { add(result: ResultOf<Name>): void | Promise<void> } | undefined,
  ): Promise<void> {
    if (!counter) return;
    for await (const slice of spec.each(task, records)) {
      for (const [, result] of slice) {
        const adding = counter.add(result);
        if (adding) await adding;
      }
      // Or each part's slice would follow the last one's at once.
      if (pacer.isDue) await pacer.pause();
    }
  }

  const extras = days ? (['created'] as const) : [];
  let total = 0;
  if (tally || tallies || histograms || usage || days) {
    for await (const records of matchingRecords(database, spec, { ...filter, extras }, options)) {
      total += records.length;
      if (days) for (const { created = null } of records) days.add(created);
      await feed('tally', records, tally);
      await feed('held', records, tallies);
      await feed('measure', records, histograms);
      await feed('usage', records, usage);
    }
  } else total = await countMatching(database, spec, filter, options);
  const head = { total, days: days?.list(), undated: days?.undated };
  return writeCounts(head, { fields: tally ?? new Map(), tallies, histograms, usage });
}

const PART = '(?:total|choices|tallies|histograms|days|usage)';
const COUNT = { type: 'integer' };
const DAY = { type: 'string', format: 'date' };
const CHOICES = listOf(objectOf({ value: {}, count: COUNT }));
const byField = (counted: JsonObject): JsonObject => ({ type: 'object', additionalProperties: counted });
const histogramOf = (scale: string, value: JsonObject, more: JsonObject): JsonObject =>
  objectOf({
    scale: { const: scale },
    count: COUNT,
    min: value,
    max: value,
    mean: value,
    ...more,
    bins: listOf(objectOf({ from: value, to: value, count: COUNT })),
  });

export const countRoutes: Route[] = [
  {
    id: 'get_counts',
    method: 'GET',
    path: '/models/{model_id}/counts',
    summary: 'Count the records that the caller may read, and their answers',
    tag: 'Records',
    query: {
      include: {
        description:
          'Any of choices, tallies, histograms, days and usage, with commas, or “total” for no more than that. The default is choices.',
        pattern: new RegExp(`^${PART}(?:,${PART})*$`),
      },
      ...FILTERS,
    },
    output: objectOf(
      {
        total: COUNT,
        fields: byField(CHOICES),
        tallies: byField(objectOf({ count: COUNT, choices: CHOICES, more: { const: true } }, ['count', 'choices'])),
        histograms: byField({
          oneOf: [
            histogramOf('number', { type: 'number' }, { sum: { type: 'number' } }),
            histogramOf('date', DAY, { unit: { enum: ['day', 'week', 'month', 'year'] } }),
          ],
        }),
        days: listOf(objectOf({ day: DAY, count: COUNT })),
        undated: COUNT,
        usage: byField(objectOf({ count: COUNT, choices: CHOICES })),
      },
      ['total', 'fields'],
    ),
    handle: async (call: ModelCall) => ({ body: await count(call) }),
  },
];
