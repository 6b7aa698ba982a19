import { type FormSpec, type JsonObject, type Source, toJsonSchema } from '@formwork/spec';
import { csvFormat } from '../formats/csv.ts';
import type { Format } from '../formats/format.ts';
import { geoJsonFormat } from '../formats/geojson.ts';
import { jsonFormat } from '../formats/json.ts';
import type { Meta } from '../formats/meta.ts';
import { sheetHeads } from '../formats/workbook/parts.ts';
import { rowWriter } from '../formats/workbook/rows.ts';
import { checkRecord, type Write } from '../records/check-record.ts';
import { measurer } from '../records/histograms/histograms.ts';
import { indexRecord } from '../records/index-record.ts';
import { heldIn } from '../records/path-tallies.ts';
import { tallier } from '../records/tally.ts';
import { usesIn } from '../records/usage.ts';
import { matcher } from '../records/where.ts';

/** A record as JSON text, which has a known size and can be handed to another thread. */
export interface Item extends Write, Meta {}

export type Lookup = Pick<Source, 'lookup'>;

/** What a request asks of a task, the same for each item. It too can be handed to another thread. */
export interface TaskOptions {
  /** Write each record's times too. */
  meta?: boolean;
  /** The formula that `match` asks. */
  where?: string;
  /** When the request came, so that `today()` does not change half-way through. */
  now?: number;
  timeZone?: string;
  /** The language of labels. */
  locale?: string;
}

const recordOf = ({ data }: Item): JsonObject => JSON.parse(data) as JsonObject;

function writing(format: Format): (spec: FormSpec, options: TaskOptions) => (item: Item) => string {
  return (spec, { meta = false }) => {
    const write = format.writer(spec, meta);
    return (item) => write(item, recordOf(item));
  };
}

/** All that a definition can make the server do with a record. A task may be stopped and run again, so it changes nothing. */
export const TASKS = {
  check: (spec: FormSpec, _options: TaskOptions, source: Lookup) => (item: Item) => checkRecord(spec, item, source),
  index: (spec: FormSpec) => (item: Item) => indexRecord(spec, recordOf(item)),
  match(spec: FormSpec, options: TaskOptions) {
    const matches = matcher(spec, options);
    return (item: Item) => matches(recordOf(item), item.data.length);
  },
  tally(spec: FormSpec) {
    const tally = tallier(spec);
    return (item: Item) => tally(recordOf(item));
  },
  measure(spec: FormSpec) {
    const measure = measurer(spec);
    return (item: Item) => measure(recordOf(item));
  },
  held: (spec: FormSpec) => (item: Item) => heldIn(spec, recordOf(item)),
  usage: (spec: FormSpec) => (item: Item) => usesIn(spec, recordOf(item)),
  sheets: (spec: FormSpec, options: TaskOptions) => () => sheetHeads(spec, options),
  workbook(spec: FormSpec, options: TaskOptions) {
    const write = rowWriter(spec, options);
    return (item: Item) => write(item, recordOf(item));
  },
  schema: (spec: FormSpec) => () => JSON.stringify(toJsonSchema(spec)),
  json: writing(jsonFormat),
  geojson: writing(geoJsonFormat),
  csv: writing(csvFormat),
};

export type TaskName = keyof typeof TASKS;

export type ResultOf<Name extends TaskName> = Awaited<ReturnType<ReturnType<(typeof TASKS)[Name]>>>;
