import { createTranslator, type Text } from '@formwork/spec';
import { formatBytes } from '@formwork/spec/internal';
import { countByIndex } from '../storage/count.ts';
import { bytesByModel } from '../storage/files.ts';
import { findModel, listModels } from '../storage/models.ts';
import { openExisting } from '../storage/open.ts';
import { readArguments } from './arguments.ts';

const MAX_TITLE = 60;

/** Anyone may have written a title, and a terminal obeys control characters. */
const printable = (text: string): string => text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, ' ');

export async function models(args: string[]): Promise<void> {
  const database = await openExisting(readArguments('models', [], args).config.database);
  const { text } = createTranslator();
  const rows = [['MODEL', 'RECORDS', 'FILES', 'TITLE']];
  try {
    const bytes = await bytesByModel(database);
    for await (const listed of listModels(database)) {
      for (const { id, summary } of listed) {
        const model = await findModel(database, id);
        if (!model) continue;
        const title = text((summary as { title?: Text }).title).slice(0, MAX_TITLE);
        const records = await countByIndex(database, { collection: model.collection });
        rows.push([id, String(records), formatBytes(bytes.get(id) ?? 0, 'en'), title].map(printable));
      }
    }
  } finally {
    await database.queries.destroy();
  }
  const widthOf = (column: number): number => rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0);
  const [ids = 0, counts = 0, sizes = 0] = [0, 1, 2].map(widthOf);
  for (const [id = '', count = '', size = '', title] of rows)
    console.log([id.padEnd(ids), count.padStart(counts), size.padStart(sizes), title].join('  '));
}
