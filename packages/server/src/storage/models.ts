import type { Text } from '@formwork/spec';
import type { Grants } from '../access/permissions.ts';
import { digest, isId, newId } from './ids.ts';
import { Conflict, type Database } from './tables.ts';

/** A model without its definition, which is large and is mostly needed parsed. */
export interface Model {
  id: string;
  version: string;
  collection: number;
  definitionHash: string;
  permissions: Grants;
}

export interface StoredDefinition {
  json: string;
  title: Text;
  description: Text;
}

export async function findModel({ queries }: Database, id: string): Promise<Model | undefined> {
  if (!isId(id)) return undefined;
  const row = await queries
    .selectFrom('models')
    .select(['id', 'version', 'collection', 'definition_hash as definitionHash', 'permissions'])
    .where('id', '=', id)
    .executeTakeFirst();
  return row && { ...row, permissions: JSON.parse(row.permissions) as Grants };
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

export async function listModels({
  queries,
}: Database): Promise<{ id: string; summary: object; permissions: Grants }[]> {
  const rows = await queries.selectFrom('models').select(['id', 'summary', 'permissions']).execute();
  // Sorted here, since the engines' collations differ.
  return rows
    .map(({ id, summary, permissions }) => ({
      id,
      summary: JSON.parse(summary) as object,
      permissions: JSON.parse(permissions) as Grants,
    }))
    .toSorted((a, b) => (a.id < b.id ? -1 : 1));
}

export const hashOf = ({ json }: StoredDefinition): string => digest(json);

const columnsOf = (definition: StoredDefinition): { definition: string; definition_hash: string; summary: string } => ({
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
): Promise<void> {
  await queries
    .insertInto('models')
    .values({ id, version: newId(), collection, permissions: JSON.stringify(permissions), ...columnsOf(definition) })
    .execute();
}

/** Like every write here, it goes through only if the model is still as the request saw it. */
export async function updateModel(
  { queries }: Database,
  model: Model,
  { definition, permissions, collection }: Partial<ModelContent>,
): Promise<void> {
  const { numUpdatedRows } = await queries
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

export async function deleteModel({ queries }: Database, { id, version }: Model): Promise<void> {
  const { numDeletedRows } = await queries
    .deleteFrom('models')
    .where('id', '=', id)
    .where('version', '=', version)
    .executeTakeFirstOrThrow();
  if (!numDeletedRows) throw new Conflict();
}

/** Keeps a model from changing until the transaction ends. SQLite has one writer, and needs no lock. */
export async function holdModel({ queries, engine }: Database, { id, version }: Model): Promise<void> {
  const query = queries.selectFrom('models').select('id').where('id', '=', id).where('version', '=', version);
  if (!(await (engine === 'postgres' ? query.forShare() : query).executeTakeFirst())) throw new Conflict();
}
