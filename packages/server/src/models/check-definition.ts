import { DefinitionError, type Issue, type Path } from '@formwork/spec';
import { holds } from '../access/permissions.ts';
import { HttpError } from '../http/errors.ts';
import type { Call } from '../http/route.ts';
import { findModel, type Model, type StoredDefinition } from '../storage/models.ts';
import type { ReadSpec } from './specs.ts';

const MAX_NAMED_MODELS = 200;

export interface CheckedDefinition extends ReadSpec {
  stored: StoredDefinition;
}

async function findIssues(
  call: Call,
  id: string,
  { spec }: ReadSpec,
  mayRead: (model: Model) => boolean,
): Promise<Issue[]> {
  const issues: Issue[] = [];
  if (spec.root.scope.members.has('id')) {
    issues.push({
      path: [],
      code: 'reserved_name',
      message: 'A top-level field may not be called “id”, since that names the record',
    });
  }
  const named = new Map(spec.references.map(({ model, path }) => [model, path]));
  named.delete(id);
  if (named.size > MAX_NAMED_MODELS)
    return [
      ...issues,
      { path: [], code: 'limit', message: `A definition may name at most ${MAX_NAMED_MODELS} models` },
    ];
  for (const [name, path] of named) {
    const model = await findModel(call.database, name);
    if (!model || !mayRead(model))
      issues.push({
        path,
        code: 'unknown_model',
        message: `There is no model “${name}” whose definition you may read`,
      });
  }
  return issues;
}

/** Checks a definition that the caller wants to store as the model `id`. `prefix` is its place in the body. */
export async function checkDefinition(
  call: Call,
  id: string,
  definition: unknown,
  prefix: Path,
): Promise<CheckedDefinition> {
  const json = JSON.stringify(definition ?? null);
  const mayRead = (model: Model): boolean => holds(call.caller, model.permissions, 'read_definition');
  let read: ReadSpec;
  try {
    read = await call.specs.read(id, json, mayRead);
  } catch (error) {
    throw error instanceof DefinitionError ? HttpError.fromIssues(error.issues, prefix) : error;
  }
  const issues = await findIssues(call, id, read, mayRead);
  if (issues.length > 0) throw HttpError.fromIssues(issues, prefix);
  const { title = id, description = '' } = read.spec;
  return { ...read, stored: { json, title, description } };
}
