import { Archive } from './archive.ts';
import { ROW_NUMBER } from './cells.ts';
import { DoesNotFit, figure, MAX, type Misfit } from './limits.ts';
import { fixedParts, SHEET_END, type SheetHead, sheetPath } from './parts.ts';
import type { Rows } from './rows.ts';

const NOTHING = new Uint8Array();

/**
 * Reads the records once, so that all sheets agree, and gives no byte until it has read them all, so that what does
 * not fit is an error and not half a file.
 */
export async function* writeWorkbook(
  sheets: SheetHead[],
  slices: AsyncIterable<(Rows | Misfit)[]>,
): AsyncGenerator<Uint8Array> {
  const archive = new Archive();
  const filled = sheets.map((sheet) => ({ name: sheet.name, path: sheetPath(sheet), rows: 1 }));

  function addRow([index, xml]: Rows[number]): void {
    const sheet = filled[index] as (typeof filled)[number];
    if (++sheet.rows > MAX.rows) {
      const what = `The sheet “${sheet.name}” would have more than the ${figure(MAX.rows)} rows that Excel allows`;
      throw new DoesNotFit({ code: 'too_many_rows', what });
    }
    archive.append(sheet.path, xml.replaceAll(ROW_NUMBER, String(sheet.rows)));
  }

  try {
    for (const [path, xml] of fixedParts(sheets)) archive.append(path, xml);
    for (const sheet of sheets) {
      archive.append(sheetPath(sheet), sheet.start);
      if (archive.isDue) await archive.compress();
    }
    for await (const slice of slices) {
      for (const rows of slice) {
        if (!Array.isArray(rows)) throw new DoesNotFit(rows);
        for (const row of rows) {
          addRow(row);
          if (archive.isDue) await archive.compress();
        }
      }
      if (archive.size > MAX.bytes)
        throw new DoesNotFit({ code: 'too_large', what: 'The workbook would hold more than 4 GB' });
      // This sends nothing, but is where the work stops if the caller has left.
      yield NOTHING;
    }
    for (const { path } of filled) archive.append(path, SHEET_END);
    yield* archive.bytes();
  } finally {
    await archive.close();
  }
}
