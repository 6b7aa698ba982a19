import { withTwinsMarked } from '../files/twins.ts';
import { DoesNotFit } from '../formats/workbook/limits.ts';
import { writeWorkbook } from '../formats/workbook/workbook.ts';
import type { ResultOf, TaskOptions } from '../guard/tasks.ts';
import type { ModelCall } from '../http/route.ts';
import { matchingRecords } from '../models/matching-records.ts';
import type { RecordFilter } from '../storage/candidates.ts';
import { assertWhole } from '../storage/scan.ts';

/** With a limit, the page's end is found first, since a header must name it before the workbook is made. */
export async function workbookOf(
  { database, specs, model }: ModelCall,
  filter: RecordFilter,
  options: TaskOptions,
  limit = Infinity,
): Promise<{ body: AsyncIterable<Uint8Array>; next: string | undefined }> {
  const { spec } = await specs.of(model);
  const sheets = await spec.run('sheets', { id: model.id, data: '' }, options);
  if (!Array.isArray(sheets)) throw new DoesNotFit(sheets);

  let [count, last] = [0, 0];
  if (limit < Infinity) {
    for await (const records of matchingRecords(database, spec, filter, options, limit + 1)) {
      for (const { seq } of records) if (++count <= limit) last = seq;
    }
  }
  const hasNext = count > limit;
  const isInPage = ({ seq }: { seq: number }): boolean => !hasNext || (filter.descending ? seq >= last : seq <= last);

  async function* slices(): AsyncGenerator<ResultOf<'workbook'>[]> {
    const scan = matchingRecords(database, spec, filter, options);
    for await (const records of withTwinsMarked(database, model.collection, scan)) {
      const inPage = records.filter(isInPage);
      for await (const slice of spec.each('workbook', inPage, options)) yield slice.map(([, rows]) => rows);
      if (inPage.length < records.length) return assertWhole(database, filter);
    }
  }
  return { body: writeWorkbook(sheets, slices()), next: hasNext ? String(last) : undefined };
}
