import type { Config } from '../config.ts';
import { isFileId } from '../byte-stores/byte-store.ts';
import { HttpError } from '../protocol/errors.ts';
import { findFiles, type StoredFile } from '../storage/files.ts';
import type { Model } from '../storage/model.ts';
import { findModel } from '../storage/models.ts';
import { findRecord, isAuthoredBy, type StoredRecord } from '../storage/records.ts';
import type { Database } from '../storage/tables.ts';
import { unauthorized } from './authenticate.ts';
import { authorNamesOf, type Caller, canonicalIdentifier, holds, identifiersOf } from '../protocol/permissions.ts';
import { type Access, describeNeeds, type Needs, type Requirement } from './table.ts';

export interface PathParams {
  model_id?: string;
  record_id?: string;
  file_id?: string;
  credentials_id?: string;
}

/** What the path names, where it exists. */
export interface Target {
  model: Model | undefined;
  record: StoredRecord | undefined;
  file: StoredFile | undefined;
}

const SETTINGS = { create_model: 'createModel', create_token: 'createToken', manage_tokens: 'manageTokens' } as const;

/** A file's id cannot be guessed, so anyone may learn that it has gone. A form needs to, to ask for it again. */
async function fileOf(database: Database, model: Model, id: string): Promise<StoredFile> {
  const file = isFileId(id) && (await findFiles(database, model, [id])).get(id);
  if (!file) throw HttpError.of(404, 'path', 'file_id', 'There is no such file');
  return file;
}

/** Loads what the path names, and refuses a caller who lacks what the route needs. */
export async function authorize(
  access: Access,
  caller: Caller,
  params: PathParams,
  database: Database,
  config: Config,
): Promise<Target> {
  const { model_id: modelId, record_id: recordId, file_id: fileId } = params;
  const model = modelId === undefined ? undefined : await findModel(database, modelId);
  const record = model && recordId !== undefined ? await findRecord(database, model.collection, recordId) : undefined;
  const file = model && fileId !== undefined ? await fileOf(database, model, fileId) : undefined;
  const owned = file?.holder ? await findRecord(database, file.holder.collection, file.holder.id) : record;
  let isAuthor = !owned && !file;

  function meets(requirement: Requirement): boolean {
    if (file && !file.holder) return authorNamesOf(caller).includes(file.uploader);
    if (requirement === 'uploader') return false;
    if (requirement === 'credentials') return caller.token !== undefined;
    if (requirement === 'self') return caller.token !== undefined && caller.id === params.credentials_id;
    if (requirement === 'create_model' || requirement === 'create_token' || requirement === 'manage_tokens') {
      return config[SETTINGS[requirement]].some((identifier) =>
        identifiersOf(caller).includes(canonicalIdentifier(identifier)),
      );
    }
    return (
      model !== undefined &&
      holds(caller, model.permissions, requirement) &&
      (isAuthor || !requirement.includes('_own_'))
    );
  }

  const lackingOf = (needs: Needs): Needs => needs.filter((need) => ![need].flat().some(meets));

  function demand(needs: Needs): void {
    const lacking = lackingOf(needs);
    if (lacking.length === 0) return;
    const isTaken = file?.holder && lacking.includes('uploader');
    const description = isTaken
      ? 'A record has this file. Clear it from there'
      : `This needs ${describeNeeds(lacking)}`;
    throw caller.token ? HttpError.of(403, 'header', 'Authorization', description) : unauthorized(description);
  }

  if (modelId !== undefined && !model && (recordId !== undefined || !access.toCreate)) {
    throw HttpError.of(404, 'path', 'model_id', `There is no model “${modelId}”`);
  }
  if (owned && lackingOf(access.needs).length > 0)
    isAuthor = await isAuthoredBy(database, owned, authorNamesOf(caller));
  const isMissing = recordId === undefined ? modelId !== undefined && !model : !record;
  demand((isMissing && access.toCreate) || access.needs);
  if (isMissing && !access.toCreate) throw HttpError.of(404, 'path', 'record_id', `There is no record “${recordId}”`);
  return { model, record, file };
}
