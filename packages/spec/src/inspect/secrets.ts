// What is secret: the one answer for drafts, exports, searches, filters and counts.
import { itemOf } from '../logic/names.ts';
import { isPassword } from '../traits/secret.ts';
import type { DataField, Scope } from '../tree.ts';

/** A field's own value, or all that is inside an object. */
type Part = DataField | Scope;

/** A JSON Schema's `$kept` carries what the schema does not describe, which may have been a password once. */
function holdsPassword(field: DataField): boolean {
  const item = itemOf(field);
  return item.kind === 'value' && (isPassword(item) || (item.name === '$kept' && item.widget === 'hidden'));
}

function withInside(field: DataField): Part[] {
  const item = itemOf(field);
  return item.kind === 'object' ? [field, item.scope] : [field];
}

/** What a part is made from. */
function sourcesOf(part: Part): Part[] {
  if ('members' in part) return [...part.members.values()].flatMap(withInside);
  const rules = [part.logic?.compute, part.logic?.defaultFrom];
  const selections = rules.flatMap((rule) => rule?.inputs.map(({ selection }) => selection) ?? []);
  // The parts of a selection join this list, and so this loop.
  for (const { parts } of selections) for (const inner of parts.values()) selections.push(inner);
  return selections.flatMap(({ field, isWhole }) => (isWhole ? withInside(field) : field));
}

const known = new WeakMap<Part, boolean>();

/** Whether a field is a password, or is worked out from one at any remove. */
export function isSecret(field: DataField): boolean {
  if (known.has(field)) return known.get(field) === true;
  // Models may hold each other, and a chain of rules may be as long as the form, so this does not recurse.
  const readers = new Map<Part, Part[]>([[field, []]]);
  for (const part of readers.keys()) {
    for (const source of known.has(part) ? [] : sourcesOf(part))
      if (!readers.get(source)?.push(part)) readers.set(source, [part]);
  }
  const parts = [...readers.keys()];
  const secrets = new Set(parts.filter((part) => known.get(part) ?? (!('members' in part) && holdsPassword(part))));
  for (const part of secrets) for (const reader of readers.get(part) ?? []) secrets.add(reader);
  for (const part of parts) known.set(part, secrets.has(part));
  return secrets.has(field);
}

/** Whether a browser must not keep a field's value, nor an address carry it: a secret, a one-time code or a card's number. */
export const isSensitive = (field: DataField): boolean =>
  isSecret(field) || /password|one-time-code|cc-(?:number|csc)/.test(itemOf(field).autocomplete ?? '');
