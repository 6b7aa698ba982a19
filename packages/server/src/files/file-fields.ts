// Where a definition has files. This goes by a type's trait, so a plugin's own type named `file` is none of it.
import type {
  DataField,
  FileRules,
  FormSpec,
  Json,
  JsonObject,
  ObjectField,
  Path,
  Scope,
  ValueField,
} from '@formwork/spec';
import { fileRulesOf, isRecord } from '@formwork/spec/internal';

type Outline = Pick<FormSpec, 'root' | 'style'>;

const hasFilesByRoot = new WeakMap<ObjectField, boolean>();

const itemOf = (field: DataField): Exclude<DataField, { kind: 'list' }> =>
  field.kind === 'list' ? itemOf(field.item) : field;

/** A JSON Schema's records keep its own shape, in which a file is a `data:` URL. */
export function hasFileFields({ root, style }: Outline): boolean {
  if (style === 'json-schema') return false;
  if (!hasFilesByRoot.has(root)) {
    const scopes = new Set([root.scope]);
    let hasFiles = false;
    for (const { members } of scopes) {
      for (const field of Array.from(members.values(), itemOf)) {
        if (field.kind === 'object') scopes.add(field.scope);
        else hasFiles ||= fileRulesOf(field) !== undefined;
      }
    }
    hasFilesByRoot.set(root, hasFiles);
  }
  return hasFilesByRoot.get(root) === true;
}

/** The rules of the file field that `a.b` names. Rows' numbers may be left out, and a field's own name may have dots. */
export function fileRulesAt(outline: Outline, dotted: string): FileRules | undefined {
  if (!hasFileFields(outline)) return undefined;
  const steps = dotted.split('.');
  const scopesAt = steps.map((_, start) => new Set<Scope>(start === 0 ? [outline.root.scope] : []));
  for (const [start, scopes] of scopesAt.entries()) {
    for (const { members } of scopes) {
      for (let end = start + 1; end <= steps.length; end++) {
        const member = members.get(steps.slice(start, end).join('.'));
        if (!member) continue;
        const field = itemOf(member);
        const mayHaveRows = member.kind === 'list' || field.kind === 'value';
        for (let next = end; next === end || (mayHaveRows && /^\d+$/.test(steps[next - 1] ?? '')); next++) {
          const rules = field.kind === 'value' && next === steps.length && fileRulesOf(field);
          if (rules) return rules;
          if (field.kind === 'object') scopesAt[next]?.add(field.scope);
        }
      }
    }
  }
  return undefined;
}

export interface Placed {
  field: ValueField;
  path: Path;
  /** The very object in the record, which may not have been checked. */
  value: JsonObject;
}

function* placedIn(field: DataField, value: Json | undefined, path: Path): Generator<Placed> {
  if (field.kind === 'value' && !fileRulesOf(field)) return;
  if (Array.isArray(value)) {
    const item = field.kind === 'list' ? field.item : field;
    for (const [index, row] of value.entries()) yield* placedIn(item, row, [...path, index]);
  } else if (!isRecord(value)) return;
  else if (field.kind === 'value') yield { field, path, value };
  else if (field.kind === 'list') yield* placedIn(field.item, value, path);
  else {
    for (const [name, part] of Object.entries(value)) {
      const member = field.scope.members.get(name);
      if (member && typeof part === 'object') yield* placedIn(member, part, [...path, name]);
    }
  }
}

/** What a record has in its file fields, at any depth and in embedded models too. */
export const inFileFields = (outline: Outline, record: Json): Placed[] =>
  hasFileFields(outline) ? [...placedIn(outline.root, record, [])] : [];

/** The bytes of a file that is in its record, or about the first `length` of them. */
export function bytesOfDataUrl(url: string, length = Infinity): Buffer {
  const start = url.lastIndexOf(',') + 1;
  return Buffer.from(url.slice(start, start + Math.ceil(length / 3) * 4), 'base64');
}
