// Ways round an outline.
import type { FieldType, Path, Plugin } from '@formwork/spec';
import { type Outline, type OutlineField, outlineOf } from '@formwork/spec/inspect';
import { isRecord, type Properties } from './json.ts';

export type Plugins = readonly Plugin[];

export const hasParameter = (type: FieldType | undefined, name: string): boolean =>
  type?.parameters?.some((parameter) => parameter.name === name) ?? false;

/** A field of a type, with these properties and nothing around it. */
export const fieldOfType = (type: FieldType, properties: Properties = {}): OutlineField =>
  outlineOf([{ name: 'alone', ...properties, type: type.name }], [{ types: [type] }]).fields[0] as OutlineField;

export const holdsData = ({ kind }: OutlineField): boolean => kind !== 'group' && kind !== 'note';

/** Those of `fields` that hold a value, with groups opened out. */
export const membersOf = (fields: readonly OutlineField[]): OutlineField[] =>
  fields.flatMap((field) => (field.kind === 'group' ? membersOf(field.children) : holdsData(field) ? [field] : []));

/** The fields whose names share an object with those inside `container`. */
export function namesakesIn(outline: Outline, container: OutlineField | undefined): OutlineField[] {
  if (container?.kind === 'group') return namesakesIn(outline, container.parent);
  return membersOf(container ? container.children : outline.fields);
}

/** The field that an issue, or any other path, is in. */
export function fieldAround(outline: Outline, path: Path): OutlineField | undefined {
  return outline.at(path) ?? (path.length > 0 ? fieldAround(outline, path.slice(0, -1)) : undefined);
}

/** Something to call a field by: its label in any language, or else its name. */
export function titleOf(field: OutlineField | undefined): string {
  if (!field) return '';
  const { label } = field.properties;
  const text = isRecord(label) ? Object.values(label)[0] : label;
  return (typeof text === 'string' && text) || field.name || titleOf(field.parent);
}
