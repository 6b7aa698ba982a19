// When a model is made private, the forms that embed it keep the definition that their authors could last read.
import { sql } from 'kysely';
import type { Grants } from '../protocol/permissions.ts';
import type { Model, Trust } from './model.ts';
import type { Database } from './tables.ts';

const readersOf = (grants: Grants): string[] =>
  Object.keys(grants).filter((identifier) => grants[identifier]?.includes('read_definition'));

async function newestFirst(
  { queries }: Database,
  id: string,
): Promise<{ position: number; readers: string[]; definitionHash: string }[]> {
  const rows = await queries
    .selectFrom('former_definitions')
    .select(['position', 'readers', 'definition_hash as definitionHash'])
    .where('model_id', '=', id)
    .orderBy('position', 'desc')
    .execute();
  return rows.map((row) => ({ ...row, readers: JSON.parse(row.readers) as string[] }));
}

/** Call it in the transaction that changes the permissions to `next`, before the model is written. */
export async function keepForFormerReaders(database: Database, model: Model, next: Grants): Promise<void> {
  const staying = new Set(readersOf(next));
  const leaving = readersOf(model.permissions).filter((identifier) => !staying.has(identifier));
  if (leaving.length === 0) return;
  const earlier = await newestFirst(database, model.id);
  const same = earlier.filter(({ definitionHash }) => definitionHash === model.definitionHash);
  const readers = new Set([...leaving, ...same.flatMap((row) => row.readers)]);
  // A row goes once all its readers have a newer one, so changing permissions to and fro adds nothing.
  for (const { position } of earlier.filter((row) => row.readers.every((reader) => readers.has(reader)))) {
    await database.queries
      .deleteFrom('former_definitions')
      .where('model_id', '=', model.id)
      .where('position', '=', position)
      .execute();
  }
  await sql`
    insert into former_definitions (model_id, position, readers, trust, definition_hash, definition)
    select id, ${sql.lit((earlier[0]?.position ?? 0) + 1)}, ${JSON.stringify([...readers])}, trust, definition_hash, definition
    from models where id = ${model.id}`.execute(database.queries);
}

/** The newest definition that one of `readers` was able to read. */
export async function findFormerDefinition(
  database: Database,
  id: string,
  readers: readonly string[],
): Promise<{ json: string; trust: Trust } | undefined> {
  const seen = (await newestFirst(database, id)).find((row) => row.readers.some((reader) => readers.includes(reader)));
  if (!seen) return undefined;
  const row = await database.queries
    .selectFrom('former_definitions')
    .select(['definition', 'trust'])
    .where('model_id', '=', id)
    .where('position', '=', seen.position)
    .executeTakeFirst();
  return row && { json: row.definition, trust: JSON.parse(row.trust) as Trust };
}
