// What is secret: the one answer for drafts, exports, searches, filters and counts.
import { itemOf } from '../logic/names.ts';
import { isPassword } from '../traits/secret.ts';
import type { DataField, Scope, ValueField } from '../tree.ts';

/** A field's own value, or all that is inside an object. */
type Part = DataField | Scope;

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

/** Makes a test for the fields that pass `isSource`, and those that are worked out from one at any remove. */
function tracing(isSource: (item: ValueField) => boolean): (field: DataField) => boolean {
  const known = new WeakMap<Part, boolean>();
  function holdsSource(part: Part): boolean {
    const item = 'members' in part ? undefined : itemOf(part);
    return item?.kind === 'value' && isSource(item);
  }
  return (field) => {
    if (known.has(field)) return known.get(field) === true;
    // Models may hold each other, and a chain of rules may be as long as the form, so this does not recurse.
    const readers = new Map<Part, Part[]>([[field, []]]);
    for (const part of readers.keys()) {
      for (const source of known.has(part) ? [] : sourcesOf(part))
        if (!readers.get(source)?.push(part)) readers.set(source, [part]);
    }
    const parts = [...readers.keys()];
    const found = new Set(parts.filter((part) => known.get(part) ?? holdsSource(part)));
    for (const part of found) for (const reader of readers.get(part) ?? []) found.add(reader);
    for (const part of parts) known.set(part, found.has(part));
    return found.has(field);
  };
}

/** Whether a field is a password, or is worked out from one. Exports, searches and counts leave it out. */
export const isSecret: (field: DataField) => boolean = /* @__PURE__ */ tracing(
  // A JSON Schema's `$kept` carries what the schema does not describe, which may have been a password once.
  (item) => isPassword(item) || (item.name === '$kept' && item.widget === 'hidden'),
);

/**
 * Whether a browser must not keep a field's value, nor an address carry it: a password, a one-time code, a card's
 * number, or what is worked out from one.
 */
export const isSensitive: (field: DataField) => boolean = /* @__PURE__ */ tracing(
  (item) => isPassword(item) || /password|one-time-code|cc-(?:number|csc)/.test(item.autocomplete ?? ''),
);
