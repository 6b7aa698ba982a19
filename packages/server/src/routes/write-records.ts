import type { Format } from '../formats/format.ts';
import type { GuardedSpec } from '../guard/guarded-spec.ts';
import type { TaskOptions } from '../guard/tasks.ts';
import type { ModelCall } from '../http/route.ts';
import { matchingRecords } from '../models/matching-records.ts';
import type { RecordFilter } from '../storage/candidates.ts';
import type { StoredRecord } from '../storage/records.ts';
import { assertWhole } from '../storage/scan.ts';

/** A page ends early past this, and `next` leads on, so that no limit can fill the memory. */
const MAX_PAGE_LENGTH = 8_000_000;

async function* written(
  spec: GuardedSpec,
  format: Format,
  scan: AsyncIterable<StoredRecord[]>,
  options: TaskOptions,
): AsyncGenerator<[StoredRecord, string][]> {
  for await (const records of scan) yield* spec.each(format.name, records, options);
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
    let opening: string | undefined = format.open(spec.outline, options.meta ?? false);
    const scan = matchingRecords(call.database, spec, filter, options);
    for await (const slice of written(spec, format, scan, options)) {
      yield (opening ?? format.separator) + slice.map(([, text]) => text).join(format.separator);
      opening = undefined;
    }
    yield (opening ?? '') + format.close(undefined);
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
  const found = matchingRecords(call.database, spec, filter, options, limit + 1);
  scan: for await (const slice of written(spec, format, found, options)) {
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
