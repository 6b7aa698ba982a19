import { hasFileFields } from '../records/file-fields.ts';
import { withTwinsMarked } from '../files/twins.ts';
import type { Format } from '../formats/format.ts';
import type { GuardedSpec } from '../guard/guarded-spec.ts';
import type { TaskOptions } from '../guard/tasks.ts';
import type { ModelCall } from '../http/route.ts';
import { matchingRecords } from '../models/matching-records.ts';
import type { RecordFilter } from '../storage/candidates.ts';
import { assertWhole, type ScannedRecord } from '../storage/scan.ts';

/** A page ends early past this, and `next` leads on, so that no limit can fill the memory. */
const MAX_PAGE_LENGTH = 8_000_000;

async function* written(
  { database }: ModelCall,
  spec: GuardedSpec,
  format: Format,
  filter: RecordFilter,
  options: TaskOptions,
  limit?: number,
): AsyncGenerator<[ScannedRecord, string][]> {
  const scan = matchingRecords(database, spec, filter, options, limit);
  const namesFiles = format.name === 'csv' && hasFileFields(spec.outline);
  for await (const records of namesFiles ? withTwinsMarked(database, filter.collection, scan) : scan)
    yield* spec.each(format.name, records, options);
}

/** Every matching record. It reads none until it is sent, and breaks off if it cannot give them all. */
export async function streamRecords(
  call: ModelCall,
  format: Format,
  filter: RecordFilter,
  options: TaskOptions = {},
): Promise<AsyncIterable<string>> {
  const { spec } = await call.specs.of(call.model);
  async function* stream(): AsyncGenerator<string> {
    // Nothing is sent before the first slice is in, so that a database failure can still be a 503.
    let unsent = format.open(spec.outline, options.meta ?? false);
    let separator = '';
    // `where` can fail on any record, and must do so before the status is sent.
    let mayFail = options.where !== undefined;
    for await (const slice of written(call, spec, format, filter, options)) {
      unsent += separator + slice.map(([, text]) => text).join(format.separator);
      separator = format.separator;
      if (mayFail && unsent.length < MAX_PAGE_LENGTH) continue;
      const rest = { ...filter, after: slice.at(-1)?.[0].seq };
      if (mayFail) await Array.fromAsync(matchingRecords(call.database, spec, rest, options), () => 0);
      mayFail = false;
      yield unsent;
      unsent = '';
    }
    yield unsent + format.close(undefined);
  }
  return stream();
}

export async function writePage(
  call: ModelCall,
  format: Format,
  filter: RecordFilter,
  limit: number,
  options: TaskOptions = {},
): Promise<{ body: string; next: string | undefined }> {
  const { spec } = await call.specs.of(call.model);
  const texts: string[] = [];
  let [length, last] = [0, 0];
  let next: string | undefined;
  // One more than the limit shows whether there is a next page.
  scan: for await (const slice of written(call, spec, format, filter, options, limit + 1)) {
    for (const [{ seq }, text] of slice) {
      if (texts.length === limit || length > MAX_PAGE_LENGTH) next = String(last);
      if (next) break scan;
      texts.push(text);
      length += text.length;
      last = seq;
    }
  }
  if (next) await assertWhole(call.database, filter);
  return {
    body: format.open(spec.outline, options.meta ?? false) + texts.join(format.separator) + format.close(next),
    next,
  };
}
