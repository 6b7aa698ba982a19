import { csvFormat } from '../formats/csv.ts';
import { type FormatMaker, writeRecords } from '../formats/format.ts';
import { geoJsonFormat } from '../formats/geojson.ts';
import { jsonFormat } from '../formats/json.ts';
import { HttpError } from '../http/errors.ts';
import { type Answer, JSON_TYPE, type ModelCall, type Route } from '../http/route.ts';
import { newCollection } from '../storage/ids.ts';
import { updateModel } from '../storage/models.ts';
import type { StoredRecord } from '../storage/records.ts';
import { retire } from '../storage/retired.ts';
import { scanRecords } from '../storage/scan.ts';
import { transaction } from '../storage/tables.ts';
import { readableRecords } from './readable.ts';
import { filterOf, FILTERS } from './record-filter.ts';
import { listOf, objectOf, RECORD, STRING } from './schemas.ts';

const FORMATS: Record<string, FormatMaker> = {
  [JSON_TYPE]: jsonFormat,
  'application/geo+json': geoJsonFormat,
  'application/vnd.geo+json': geoJsonFormat,
  'text/csv': csvFormat,
};

/** A page ends early past this, and `next` leads on, so that no limit can fill the memory. */
const MAX_PAGE_LENGTH = 20_000_000;

async function list(call: ModelCall): Promise<Answer> {
  const { database, query, model } = call;
  const format = (FORMATS[call.mediaType] ?? jsonFormat)((await call.specs.of(model)).spec);
  if (!query.limit) return { body: writeRecords(format, scanRecords(database, filterOf(call))) };

  const limit = Number(query.limit);
  const page: StoredRecord[] = [];
  let length = 0;
  let next: string | undefined;
  // One more than the limit shows whether there is a next page.
  scan: for await (const records of scanRecords(database, filterOf(call), limit + 1)) {
    for (const record of records) {
      if (page.length === limit || length > MAX_PAGE_LENGTH) next = String(page.at(-1)?.seq);
      if (next) break scan;
      page.push(record);
      length += record.data.length;
    }
  }
  const body = (await Array.fromAsync(writeRecords(format, [page], next))).join('');
  if (!next) return { body };
  // CSV has nowhere to say it, so a header does too.
  const search = new URLSearchParams({ ...query, cursor: next });
  return {
    body,
    headers: {
      link: `<${call.baseUrl}/v1/models/${encodeURIComponent(model.id)}/records?${search.toString()}>; rel="next"`,
    },
  };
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
      cursor: { description: 'The “next” of the page before.', pattern: /^\d{1,15}$/ },
      order: { description: '“asc”, or “desc” for newest first.', pattern: /^(?:asc|desc)$/ },
      ...FILTERS,
    },
    produces: Object.keys(FORMATS),
    output: objectOf({ records: listOf(RECORD), next: STRING }, ['records']),
    handle: list,
  },
  {
    ...shared,
    id: 'delete_records',
    method: 'DELETE',
    summary: 'Delete every record. The answer is those that the caller could read',
    output: objectOf({ records: listOf(RECORD) }),
    async handle(call: ModelCall) {
      const { model } = call;
      // Someone who adds a filter does not mean everything.
      const [filter] = Object.keys(call.query);
      if (filter)
        throw HttpError.of(400, 'querystring', filter, 'This route deletes every record, and takes no filter');
      const body = await readableRecords(call);
      await transaction(call.database, async (database) => {
        await updateModel(database, model, { collection: newCollection() });
        await retire(database, model.collection);
      });
      return { body, onSent: () => call.purge(model.collection) };
    },
  },
];
