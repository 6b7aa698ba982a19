import { sql } from 'kysely';
import type { Caller, Grants } from '../protocol/permissions.ts';
import { discardUploadsTo } from './files.ts';
import { keepForFormerReaders } from './former-definitions.ts';
import { digest, isId, newId } from './ids.ts';
import type { Model, StoredDefinition, Trust } from './model.ts';
import { yieldToEventLoop, slicesOf } from './slices.ts';
import { Conflict, type Database } from './tables.ts';

export async function findModel({ queries }: Database, id: string): Promise<Model | undefined> {
  if (!isId(id)) return undefined;
  const row = await queries
    .selectFrom('models')
    .select(['id', 'version', 'collection', 'definition_hash as definitionHash', 'permissions', 'origin', 'trust'])
    .where('id', '=', id)
    .executeTakeFirst();
  return row && { ...row, permissions: JSON.parse(row.permissions) as Grants, trust: JSON.parse(row.trust) as Trust };
}

export async function findModelOf(database: Database, collection: number): Promise<Model | undefined> {
  const row = await database.queries
    .selectFrom('models')
    .select('id')
    .where('collection', '=', collection)
    .executeTakeFirst();
  return row && findModel(database, row.id);
}

export async function definitionOf({ queries }: Database, { id, definitionHash }: Model): Promise<string> {
  const row = await queries
    .selectFrom('models')
    .select('definition')
    .where('id', '=', id)
    .where('definition_hash', '=', definitionHash)
    .executeTakeFirst();
  if (!row) throw new Conflict();
  return row.definition;
}

/** Every model's title and description, by id, a few at a time: either can be as large as a request. */
export async function* listModels({
  queries,
}: Database): AsyncGenerator<{ id: string; summary: object; permissions: Grants }[]> {
  // Sorted here, since the engines' collations differ.
  const byId = (a: { id: string }, b: { id: string }): number => (a.id < b.id ? -1 : 1);
  const size = sql<number>`octet_length(summary) + octet_length(permissions)`.as('size');
  const sizes = await queries.selectFrom('models').select(['id', size]).execute();
  for (const slice of slicesOf(sizes.toSorted(byId), ({ size: bytes }) => bytes)) {
    const ids = slice.map(({ id }) => id);
    const rows = await queries
      .selectFrom('models')
      .select(['id', 'summary', 'permissions'])
      .where('id', 'in', ids)
      .execute();
    yield rows.toSorted(byId).map(({ id, summary, permissions }) => ({
      id,
      summary: JSON.parse(summary) as object,
      permissions: JSON.parse(permissions) as Grants,
    }));
    await yieldToEventLoop();
  }
}

export const hashOf = ({ json }: StoredDefinition): string => digest(json);

const columnsOf = (
  definition: StoredDefinition,
): Record<'definition' | 'definition_hash' | 'summary' | 'trust', string> => ({
  trust: JSON.stringify(definition.trust),
  definition: definition.json,
  definition_hash: hashOf(definition),
  summary: JSON.stringify({ title: definition.title, description: definition.description }),
});

export interface ModelContent {
  definition: StoredDefinition;
  permissions: Grants;
  collection: number;
}

export async function insertModel(
  { queries }: Database,
  id: string,
  { definition, permissions, collection }: ModelContent,
  creator: Caller,
): Promise<void> {
  const origin = creator.token ? creator.id : newId();
  await queries
    .insertInto('models')
    .values({
      id,
      origin,
      version: newId(),
      collection,
      permissions: JSON.stringify(permissions),
      ...columnsOf(definition),
    })
    .execute();
}

/** Like every write here, it goes through only if the model is still as the request saw it. */
export async function updateModel(
  database: Database,
  model: Model,
  { definition, permissions, collection }: Partial<ModelContent>,
): Promise<void> {
  if (permissions) await keepForFormerReaders(database, model, permissions);
  const { numUpdatedRows } = await database.queries
    .updateTable('models')
    .set({
      version: newId(),
      collection,
      permissions: permissions && JSON.stringify(permissions),
      ...(definition && columnsOf(definition)),
    })
    .where('id', '=', model.id)
    .where('version', '=', model.version)
    .executeTakeFirstOrThrow();
  if (!numUpdatedRows) throw new Conflict();
}

export async function deleteModel(database: Database, { id, version }: Model): Promise<void> {
  const { queries } = database;
  const { numDeletedRows } = await queries
    .deleteFrom('models')
    .where('id', '=', id)
    .where('version', '=', version)
    .executeTakeFirstOrThrow();
  if (!numDeletedRows) throw new Conflict();
  await queries.deleteFrom('former_definitions').where('model_id', '=', id).execute();
  await discardUploadsTo(database, id);
}

/** Keeps a model from changing until the transaction ends. SQLite has one writer, and needs no lock. */
export async function holdModel({ queries, engine }: Database, { id, version }: Model): Promise<void> {
  const query = queries.selectFrom('models').select('id').where('id', '=', id).where('version', '=', version);
  if (!(await (engine === 'postgres' ? query.forShare() : query).executeTakeFirst())) throw new Conflict();
}
