import { DefinitionError, type Issue, type Path } from '@formwork/spec';
import { identifiersOf } from '../protocol/permissions.ts';
import { HttpError } from '../protocol/errors.ts';
import type { Call } from '../http/route.ts';
import type { StoredDefinition, Trust } from '../storage/model.ts';
import { findModel } from '../storage/models.ts';
import type { ReadSpec } from '../models/specs.ts';
import { canRead } from '../models/trust.ts';

const MAX_NAMED_MODELS = 200;

export interface CheckedDefinition extends ReadSpec {
  stored: StoredDefinition;
}

/** Checks a definition that the caller wants to store as the model `id`. `prefix` is its place in the body. */
export async function checkDefinition(
  call: Call,
  id: string,
  definition: unknown,
  prefix: Path,
): Promise<CheckedDefinition> {
  const json = JSON.stringify(definition ?? null);
  const trust: Trust = { readers: identifiersOf(call.caller), origins: [] };
  const read = await call.specs.read(id, json, trust.readers).catch((error: unknown) => {
    throw error instanceof DefinitionError ? HttpError.fromIssues(error.issues, prefix) : error;
  });
  const { root, references, title = id, description = '' } = read.spec.outline;

  const issues: Issue[] = [];
  if (root.scope.members.has('id')) {
    const message = 'A top-level field may not be called “id”, since that names the record';
    issues.push({ path: [], code: 'reserved_name', message });
  }
  const named = new Map(references.map(({ model, path }) => [model, path]));
  named.delete(id);
  if (named.size > MAX_NAMED_MODELS) {
    issues.push({ path: [], code: 'limit', message: `A definition may name at most ${MAX_NAMED_MODELS} models` });
    named.clear();
  }
  for (const [name, path] of named) {
    const model = await findModel(call.database, name);
    if (model && canRead(trust.readers, model)) trust.origins.push([name, model.origin]);
    else
      issues.push({
        path,
        code: 'unknown_model',
        message: `There is no model “${name}” whose definition you may read`,
      });
  }
  if (issues.length > 0) throw HttpError.fromIssues(issues, prefix);
  return { ...read, stored: { json, title, description, trust } };
}
