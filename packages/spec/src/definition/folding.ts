import type { DataField, Scope, Unfinished } from '../tree.ts';

/** The property by which an adapter asks that an optional model opens on request. */
export const FOLDED = '$folded';

function* modelsIn(field: DataField): Generator<Scope> {
  if (field.kind === 'list') yield* modelsIn(field.item);
  if (field.kind !== 'object') return;
  if (field.model) yield field.scope;
  else for (const member of field.scope.members.values()) yield* modelsIn(member);
}

/** The models that lead to a cycle: what is left once those that end have been peeled away. */
function endlessAmong(models: readonly Scope[]): Set<Scope> {
  const open = new Map<Scope, Set<Scope>>();
  const users = new Map(models.map((model) => [model, [] as Scope[]]));
  for (const model of models) {
    const used = new Set([...model.members.values()].flatMap((member) => [...modelsIn(member)]));
    open.set(model, used);
    for (const other of used) users.get(other)?.push(model);
  }
  const ended = models.filter((model) => open.get(model)?.size === 0);
  for (const model of ended) {
    open.delete(model);
    for (const user of users.get(model) ?? []) {
      const used = open.get(user);
      if (used?.delete(model) && used.size === 0) ended.push(user);
    }
  }
  return new Set(open.keys());
}

/** Marks the optional fields that open on request: those that go on for ever, and those that an adapter marked. */
export function foldEndlessFields(root: Scope, models: readonly Scope[]): void {
  const endless = endlessAmong(models);
  if (models.length === 0) return;

  /** Whether showing the field would still lead into an endless model. */
  function fold(field: Unfinished<DataField>): boolean {
    if (field.kind === 'value') return false;
    let leadsOn: boolean;
    if (field.kind === 'list') leadsOn = fold(field.item) && field.size.min > 0;
    else leadsOn = field.model ? endless.has(field.scope) : foldMembers(field.scope);
    field.folded =
      (leadsOn || field.properties[FOLDED] === true) && !field.required && !(field.kind === 'object' && field.implied);
    return leadsOn && !field.folded;
  }
  const foldMembers = (scope: Scope): boolean => [...scope.members.values()].map(fold).includes(true);

  for (const scope of [root, ...models]) foldMembers(scope);
}
