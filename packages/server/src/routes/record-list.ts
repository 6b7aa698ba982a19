import { csvFormat } from '../formats/csv.ts';
import type { Format } from '../formats/format.ts';
import { geoJsonFormat } from '../formats/geojson.ts';
import { jsonFormat } from '../formats/json.ts';
import { WORKBOOK_TYPE } from '../formats/workbook/parts.ts';
import type { TaskOptions } from '../guard/tasks.ts';
import { HttpError } from '../protocol/errors.ts';
import { type Answer, JSON_TYPE, type ModelCall, type Route } from '../http/route.ts';
import { countMatching } from '../models/matching-records.ts';
import type { RecordFilter } from '../storage/candidates.ts';
import { newCollection } from '../storage/ids.ts';
import { updateModel } from '../storage/models.ts';
import { retire } from '../storage/retired.ts';
import { CURSOR, nextLink, unpackCursor } from './next-link.ts';
import { readableBy } from './readable.ts';
import { filterOf, FILTERS, META, optionsOf } from './record-filter.ts';
import { listOf, objectOf, READ_RECORD, RECORD, STRING } from '../http/schemas.ts';
import { workbookOf } from './workbook.ts';
import { streamRecords, writePage } from './write-records.ts';

const FORMATS: Record<string, Format> = {
  [JSON_TYPE]: jsonFormat,
  'application/geo+json': geoJsonFormat,
  'application/vnd.geo+json': geoJsonFormat,
  'text/csv': csvFormat,
};

/** The total comes after the records, as `next` does. CSV has no place for it. */
async function formatOf(call: ModelCall, filter: RecordFilter, options: TaskOptions): Promise<Format> {
  const format = FORMATS[call.mediaType] ?? jsonFormat;
  if (call.query.total !== 'true' || format === csvFormat) return format;
  const { spec } = await call.specs.of(call.model);
  const total = await countMatching(call.database, spec, filter, options);
  return { ...format, close: (next) => `${format.close(next).slice(0, -1)},"total":${total}}` };
}

async function write(call: ModelCall): Promise<{ body: Answer['body']; next?: string }> {
  const options = await optionsOf(call);
  const filter = await filterOf(call);
  const limit = call.query.limit ? Number(call.query.limit) : undefined;
  if (call.mediaType === WORKBOOK_TYPE) return workbookOf(call, filter, options, limit);
  const format = await formatOf(call, filter, options);
  return limit
    ? writePage(call, format, filter, limit, options)
    : { body: await streamRecords(call, format, filter, options) };
}

async function list(given: ModelCall): Promise<Answer> {
  const call = { ...given, query: unpackCursor(given.query) };
  const { body, next } = await write(call);
  // CSV has nowhere to say it, so a header does too.
  return next ? { body, headers: { link: nextLink(call, next) } } : { body };
}

/** Someone who adds a filter, or lists ids in the body, does not mean everything. */
function refuseFilter({ query, body }: ModelCall): void {
  const description = 'This route deletes every record, and takes no filter';
  const [name] = Object.keys(query);
  if (name !== undefined) throw HttpError.of(400, 'querystring', name, description);
  // Some clients send one of these with every request.
  const isEmpty = !Buffer.isBuffer(body) || /^(?:|null|undefined|""|\{\s*\})$/.test(body.toString().trim());
  if (!isEmpty) throw HttpError.of(400, 'body', 'body', description);
}

const shared = { path: '/models/{model_id}/records', tag: 'Records' };

export const recordListRoutes: Route[] = [
  {
    ...shared,
    id: 'get_records',
    method: 'GET',
    summary: 'List the records that the caller may read, oldest first',
    query: {
      limit: {
        description: 'The most records in a page: a whole number, 1 or more. Without it, all are sent.',
        pattern: /^[1-9]\d{0,14}$/,
      },
      cursor: { description: 'The “next” of the page before.', pattern: CURSOR },
      order: { description: '“asc”, or “desc” for newest first.', pattern: /^(?:asc|desc)$/ },
      ...FILTERS,
      meta: META,
      total: {
        description: '“true” adds how many records match, on all pages. It may also be “false”.',
        pattern: META.pattern,
      },
      locale: {
        description: 'The language of a workbook’s labels, like fr or pt-BR.',
        pattern: /^[A-Za-z][\w-]{1,34}$/,
      },
    },
    produces: [...Object.keys(FORMATS), WORKBOOK_TYPE],
    output: objectOf({ records: listOf(READ_RECORD), next: STRING, total: { type: 'integer' } }, ['records']),
    handle: list,
  },
  {
    ...shared,
    id: 'delete_records',
    method: 'DELETE',
    summary: 'Delete every record. The answer is those that the caller could read',
    output: objectOf({ records: listOf(RECORD) }),
    current: () => true,
    async plan(call: ModelCall) {
      const { model } = call;
      refuseFilter(call);
      const body = await streamRecords(call, jsonFormat, readableBy(call));
      return {
        preview: body,
        async apply(commit) {
          await commit(async (inside) => {
            await updateModel(inside, model, { collection: newCollection() });
            await retire(inside, model.collection);
          });
          return { body, onSent: () => call.upkeep.purge(model.collection) };
        },
      };
    },
  },
];
