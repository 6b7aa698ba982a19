import { PERMISSIONS } from '../protocol/permissions.ts';
import { findModel, updateModel } from '../storage/models.ts';
import { openExisting } from '../storage/open.ts';
import { Conflict, transaction } from '../storage/tables.ts';
import { findToken } from '../storage/tokens.ts';
import { readArguments } from './arguments.ts';

export async function grant(args: string[]): Promise<void> {
  const { words, config } = readArguments('grant', ['MODEL', 'ID'], args);
  const [modelId = '', written = ''] = words;
  const id = written.trim().toLowerCase();
  const database = await openExisting(config.database);
  try {
    // What was given is not repeated: it may be the token itself.
    if (!(await findToken(database, id)))
      throw new Error('No token has that credentials id. POST /v1/tokens makes one, and gives it as credentials.id');
    await transaction(database, async (inside) => {
      const model = await findModel(inside, modelId);
      if (!model) throw new Error(`There is no model “${modelId}”. “formwork models” lists them`);
      await updateModel(inside, model, { permissions: { ...model.permissions, [id]: [...PERMISSIONS] } });
    });
  } catch (error) {
    throw error instanceof Conflict ? new Error('The model was changed at that very moment. Try again') : error;
  } finally {
    await database.queries.destroy();
  }
  console.log(`${id} now has every permission on “${modelId}”.`);
}
