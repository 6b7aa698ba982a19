import { getOwn, isRecord } from '../json/value.ts';
import { childOf, type Site } from '../logic/site.ts';
import type { DataField, ObjectField } from '../tree.ts';
import type { Run } from './run.ts';

export function isBlankText(text: string): boolean {
  // Nearly all text starts with a visible ASCII character, and needs no trimming to tell.
  const first = text.charCodeAt(0);
  return !(first > 32 && first < 127) && text.trim() === '';
}

function isAnswered(field: DataField, input: unknown, site: Site | undefined, run: Run, depth: number): boolean {
  if (input === undefined || input === null || field.logic?.compute) return false;
  if (site && !run.rules?.isShown(site)) return false;
  if (site && run.rules?.counted(site, input) === undefined) return false;
  if (field.kind === 'value' && field.fieldType.isBlank?.(input === 'false' ? false : input)) return false;
  if (typeof input === 'string') {
    return !isBlankText(input) || (field.kind === 'value' && field.keepsBlank && !run.blankIsMissing);
  }
  if (field.kind === 'object' && isRecord(input)) return hasAnswers(field, input, site, run, depth + 1);
  return true;
}

/** Whether any of an object's fields was answered, at any depth. Hidden and computed fields do not count. */
export function hasAnswers(
  field: ObjectField,
  input: Record<string, unknown>,
  site: Site | undefined,
  run: Run,
  depth = 0,
): boolean {
  if (depth > run.limits.depth) return true;
  if (field.scope.pending) return Object.keys(input).length > 0;
  run.spend(field.scope.members.size);
  for (const [name, member] of field.scope.members) {
    if (isAnswered(member, getOwn(input, name), site && childOf(site, name), run, depth)) return true;
  }
  return false;
}

/** Of an object with no answers: whether it was sent empty, as opposed to holding fields that were left blank. */
export function isHollow(field: ObjectField, input: Record<string, unknown>): boolean {
  return Object.entries(input).every(([name, value]) => {
    const member = field.scope.members.get(name);
    return member?.logic?.compute || (member?.kind === 'object' && isRecord(value) && isHollow(member, value));
  });
}
