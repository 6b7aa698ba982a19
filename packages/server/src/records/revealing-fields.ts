import type { DataField, FormSpec, Scope } from '@formwork/spec';
import type { FieldPath } from './field-paths.ts';
import { fieldsOf } from './fields.ts';
import { isSecret } from './secrets.ts';

/** A field's own value, or all that is inside an object. */
type Part = DataField | Scope;

const known = new WeakMap<DataField, Set<Part>>();

function scopeOf(field: DataField): Scope | undefined {
  return field.kind === 'list' ? scopeOf(field.item) : field.kind === 'object' ? field.scope : undefined;
}

/** Whether a path leads to, or through, a field that would give a password away. */
export function isRevealing(outline: Pick<FormSpec, 'root'>, path: FieldPath | undefined): boolean {
  return path !== undefined && (revealingFields(outline).has(path.field) || isRevealing(outline, path.parent));
}

/** Passwords, and the fields that are computed from one at any remove. */
export function revealingFields({ root }: Pick<FormSpec, 'root'>): Pick<Set<DataField>, 'has'> {
  const cached = known.get(root);
  if (cached) return cached;

  const readers = new Map<Part, Part[]>();
  function flows(from: Part | undefined, to: Part): void {
    if (from && !readers.get(from)?.push(to)) readers.set(from, [to]);
  }
  const fields = [...fieldsOf({ root })];
  for (const scope of new Set(fields.flatMap((field) => scopeOf(field) ?? []))) {
    for (const member of scope.members.values()) for (const part of [member, scopeOf(member)]) flows(part, scope);
  }
  for (const field of fields) {
    // The parts of a selection join this list, and so this loop.
    const selections = field.logic?.compute?.inputs.map(({ selection }) => selection) ?? [];
    for (const { field: read, isWhole, parts } of selections) {
      flows(read, field);
      if (isWhole) flows(scopeOf(read), field);
      selections.push(...parts.values());
    }
  }

  const revealing = new Set<Part>(fields.filter(isSecret));
  for (const part of revealing) for (const reader of readers.get(part) ?? []) revealing.add(reader);
  known.set(root, revealing);
  return revealing;
}
