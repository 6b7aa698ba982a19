// Where a definition has files. This goes by a type's trait, so a plugin's own type named `file` is none of it.
import type { DataField, FileRules, FormSpec, Json, JsonObject, ObjectField, Path, ValueField } from '@formwork/spec';
import { fieldsNamed, itemOf } from '@formwork/spec/inspect';
import { fileRulesOf, isRecord } from '@formwork/spec/internal';
import { fieldsOf } from './fields.ts';

type Outline = Pick<FormSpec, 'root' | 'style'>;

const hasFilesByRoot = new WeakMap<ObjectField, boolean>();

/** A JSON Schema's records keep its own shape, in which a file is a `data:` URL. */
export function hasFileFields({ root, style }: Outline): boolean {
  if (style === 'json-schema') return false;
  if (!hasFilesByRoot.has(root)) {
    const hasFiles = [...fieldsOf({ root })].some((field) => field.kind === 'value' && fileRulesOf(field));
    hasFilesByRoot.set(root, hasFiles);
  }
  return hasFilesByRoot.get(root) === true;
}

/** The rules of the file field that `a.b` names. Rows' numbers may be left out, and a field's own name may have dots. */
export function fileRulesAt(outline: Outline, dotted: string): FileRules | undefined {
  if (!hasFileFields(outline)) return undefined;
  for (const { field, rest } of fieldsNamed(outline, dotted)) {
    const item = itemOf(field);
    const rules = item.kind === 'value' && rest.every((step) => /^\d+$/.test(step)) && fileRulesOf(item);
    if (rules) return rules;
  }
  return undefined;
}

export interface FileInRecord {
  field: ValueField;
  path: Path;
  /** The very object in the record, which may not have been checked. */
  value: JsonObject;
}

function* placedIn(field: DataField, value: Json | undefined, path: Path): Generator<FileInRecord> {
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
export const inFileFields = (outline: Outline, record: Json): FileInRecord[] =>
  hasFileFields(outline) ? [...placedIn(outline.root, record, [])] : [];

/** The bytes of a file that is in its record, or about the first `length` of them. */
export function bytesOfDataUrl(url: string, length = Infinity): Buffer {
  const start = url.lastIndexOf(',') + 1;
  return Buffer.from(url.slice(start, start + Math.ceil(length / 3) * 4), 'base64');
}
