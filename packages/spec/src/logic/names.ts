import type { DataField, ObjectField, Scope, ValueField } from '../tree.ts';
import { type RuleInput, select, type Selection, type Surroundings } from './rule.ts';

export type { Surroundings };

/** In a target's keys, each row of a list. No field that has a key has this name. */
export const EVERY_ROW = '\0';

/** What a list's rows are, through any lists of lists. Any other field is its own item. */
export const itemOf = (field: DataField): ValueField | ObjectField =>
  field.kind === 'list' ? itemOf(field.item) : field;

/** Where a `var` leads: the keys to follow in a value, and the last field on the way. */
export interface Target {
  keys: string[];
  selection: Selection;
  /** It ends at that field, rather than at its length or somewhere inside its value. */
  isField: boolean;
  /** The last of the keys, which lead on from that field. */
  tail: readonly string[];
}

/** A whole name wins over a path, so the longest start that names a member is taken. */
function memberAt({ members }: Scope, steps: readonly string[]): [DataField, string[]] | undefined {
  for (let count = steps.length; count > 0; count--) {
    const member = members.get(steps.slice(0, count).join('.'));
    if (member) return [member, steps.slice(count)];
  }
  return undefined;
}

function partAt(field: DataField, steps: readonly string[], spreads: boolean): [DataField, string[]] | undefined {
  if (field.kind === 'object') return memberAt(field.scope, steps);
  const [step] = steps;
  if (field.kind !== 'list' || step === undefined) return undefined;
  if (/^\d+$/.test(step)) return [field.item, steps.slice(1)];
  const isCount = step === 'length' && !(field.item.kind === 'object' && field.item.scope.members.has(step));
  return spreads && !isCount ? [field.item, [...steps]] : undefined;
}

/** Follows a path down from a field, adding what it passes to the selection. With `spreads`, it goes through a list's rows. */
export function follow(start: Selection, path: readonly string[], spreads = false): Target | undefined {
  const keys: string[] = [];
  let [selection, steps] = [start, path];
  for (let next = partAt(start.field, steps, spreads); next; next = partAt(selection.field, steps, spreads)) {
    const [part, rest] = next;
    keys.push(part.name || (rest.length === steps.length ? EVERY_ROW : (steps[0] ?? '')));
    const inner = selection.parts.get(part) ?? select(part);
    selection.parts.set(part, inner);
    [selection, steps] = [inner, rest];
  }
  const { field } = selection;
  const isOpaque = field.kind === 'value' || (field.kind === 'object' && field.scope.pending);
  const isLength = field.kind === 'list' && steps.join('.') === 'length';
  if (steps.length > 0 && !isOpaque && !isLength) return undefined;
  return { keys: [...keys, ...steps], selection, isField: steps.length === 0, tail: steps };
}

/** Finds a path among the siblings, then in each enclosing object. */
export function findField(
  around: Surroundings,
  path: readonly string[],
  spreads = false,
): [RuleInput, Target] | undefined {
  let up = 0;
  for (let at: Surroundings | undefined = around; at; at = at.outer, up++) {
    const [member, rest = []] = memberAt(at.scope, path) ?? [];
    const selection = member && select(member);
    const target = selection && follow(selection, rest, spreads);
    if (target) return [{ up, selection }, target];
  }
  return undefined;
}
