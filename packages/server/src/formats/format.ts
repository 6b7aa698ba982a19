import type { FormSpec, JsonObject } from '@formwork/spec';
import type { StoredRecord } from '../storage/records.ts';

/** A way to write a list of records. */
export interface Format {
  open: string;
  separator: string;
  write(id: string, record: JsonObject): string;
  /** `next` is the cursor of the following page, if there is one. */
  close(next: string | undefined): string;
}

export type FormatMaker = (spec: FormSpec) => Format;

export async function* writeRecords(
  format: Format,
  pages: AsyncIterable<StoredRecord[]> | Iterable<StoredRecord[]>,
  next?: string,
): AsyncGenerator<string> {
  // Nothing is sent before the first page is in, so that a database failure can still be a 503.
  let lead = format.open;
  let isEmpty = true;
  for await (const records of pages) {
    if (records.length === 0) continue;
    yield lead + records.map(({ id, data }) => format.write(id, JSON.parse(data) as JsonObject)).join(format.separator);
    lead = format.separator;
    isEmpty = false;
  }
  yield (isEmpty ? format.open : '') + format.close(next);
}

export const closeJsonList = (next: string | undefined): string => (next ? `],"next":${JSON.stringify(next)}}` : ']}');
