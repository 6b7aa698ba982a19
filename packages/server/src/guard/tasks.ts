import { type FormSpec, type JsonObject, type Source, toJsonSchema } from '@formwork/spec';
import { csvFormat } from '../formats/csv.ts';
import type { Format } from '../formats/format.ts';
import { geoJsonFormat } from '../formats/geojson.ts';
import { jsonFormat } from '../formats/json.ts';
import { checkRecord } from '../records/check-record.ts';
import { indexRecord } from '../records/index-record.ts';
import { tallier } from '../records/tally.ts';

/** A record as JSON text, which has a known size and can be handed to another thread. */
export interface Item {
  id: string;
  data: string;
  /** What `data` patches. */
  stored?: string;
  /** Its sender's, which decides what day it is. */
  timeZone?: string;
}

export type Lookup = Pick<Source, 'lookup'>;

const recordOf = ({ data }: Item): JsonObject => JSON.parse(data) as JsonObject;

function writing(format: Format): (spec: FormSpec) => (item: Item) => string {
  return (spec) => {
    const write = format.writer(spec);
    return (item) => write(item.id, recordOf(item));
  };
}

/** All that a definition can make the server do with a record. A task may be stopped and run again, so it changes nothing. */
export const TASKS = {
  check:
    (spec: FormSpec, source: Lookup) =>
    ({ data, stored, timeZone }: Item) =>
      checkRecord(spec, data, stored, source, timeZone),
  index: (spec: FormSpec) => (item: Item) => indexRecord(spec, recordOf(item)),
  tally(spec: FormSpec) {
    const tally = tallier(spec);
    return (item: Item) => tally(recordOf(item));
  },
  schema: (spec: FormSpec) => () => JSON.stringify(toJsonSchema(spec)),
  json: writing(jsonFormat),
  geojson: writing(geoJsonFormat),
  csv: writing(csvFormat),
};

export type TaskName = keyof typeof TASKS;

export type ResultOf<Name extends TaskName> = Awaited<ReturnType<ReturnType<(typeof TASKS)[Name]>>>;
